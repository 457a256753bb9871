package dev.clp.internal.heap.semistatic;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.util.SegmentedStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Marks the semi-static area in bounded steps. Work is counted in cells; two words of a block or of
 * the roots count as one.
 *
 * <p>Invariant (Yuasa's snapshot at the beginning): while marking, every cell that was reachable
 * when the cycle started is either marked in use, or reachable through unknown cells from a grey
 * one or from a root that has yet to be read. Whatever overwrites or drops a reference calls {@link
 * #shade} on it first. New cells are marked in use, and are never scanned.
 *
 * <p>Marking cannot be left half done. If Java has no memory for it, the cycle keeps every cell.
 */
public final class IncrementalMarker implements LongConsumer {
  private enum Phase {
    IDLE,

    /**
     * Reading the roots and scanning grey cells. Only cells that were garbage before are reused.
     */
    MARKING,

    /**
     * Freeing objects, pages and chunks that hold nothing live. Unknown cells are garbage already.
     */
    RELEASING
  }

  /** Long blocks and runs of roots are read this many words at a time. */
  public static final int SLICE_WORDS = 32;

  /** Looking at a chunk's marks costs about as much as marking this many cells. */
  private static final int CHUNK_WORK = 4;

  private final HeapState state;
  private final SemiStaticArea area;
  private final RootSet roots;
  private final Policy policy;
  private final Counters counters;

  /** Cells that are marked but not yet scanned. */
  private final SegmentedStack grey = new SegmentedStack();

  /** Pairs of a term block and the offset to go on from. */
  private final SegmentedStack unfinishedBlocks = new SegmentedStack();

  private @Nullable Annex greyAnnexes;

  private final long[] batch = new long[8];

  // Written only so that the reads ahead are not optimised away.
  @SuppressWarnings("unused")
  private long fetched;

  private Phase phase = Phase.IDLE;
  private int markedCells;
  private int usedCellsAtStart;
  private long usedWordsAtStart;
  private double reclaimedShare;
  private int nextObjects;
  private int nextPage;
  private int nextChunk;
  private long cycleNanos;

  IncrementalMarker(
      HeapState state, SemiStaticArea area, RootSet roots, Policy policy, Counters counters) {
    this.state = state;
    this.area = area;
    this.roots = roots;
    this.policy = policy;
    this.counters = counters;
  }

  public boolean isIdle() {
    return phase == Phase.IDLE;
  }

  public boolean isMarking() {
    return phase == Phase.MARKING;
  }

  /**
   * Starts a cycle, at a safepoint.
   *
   * @param locals the running function's live terms; its callers' are on the shadow stack
   * @param atOnce whether the cycle will be finished before the program goes on
   */
  public void start(long[][] locals, boolean atOnce) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    area.dropClaim();
    usedCellsAtStart = area.usedCells();
    usedWordsAtStart = area.usedWords();
    markedCells = 0;
    cycleNanos = 0;
    if (atOnce || isOversized()) {
      area.finder.cache.clear();
    }
    area.chunks.rotate();
    area.bodies.startCycle();
    area.annexes.startCycle();
    phase = Phase.MARKING;
    state.setMarking(true);
    area.finder.cache.startCycle();
    roots.startSnapshot(atOnce);
    for (long[] terms : locals) {
      for (long term : terms) {
        shade(term);
      }
    }
  }

  /** Does about this much work, at most a batch and one small block more, and returns how much. */
  @OutOfLine
  public long step(long workCells) {
    if (isIdle()) {
      return 0;
    }
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    long startNanos = System.nanoTime();
    long done = 0;
    counters.pauses.begin();
    while (done < workCells && !isIdle()) {
      try {
        done += isMarking() ? mark(workCells - done) : release();
      } catch (OutOfMemoryError e) {
        keepEverything();
      }
    }
    counters.pauses.end();
    long nanos = System.nanoTime() - startNanos;
    cycleNanos += nanos;
    counters.noteStep(nanos, done);
    if (isIdle()) {
      counters.noteCollection(Collection.SEMI_STATIC, true, cycleNanos, reclaimedShare);
    }
    return done;
  }

  public void finish() {
    step(Long.MAX_VALUE);
  }

  /** Finishes the running cycle, and then runs a new one in a single pause. */
  public void runWholeCycle(long[][] locals) {
    finish();
    start(locals, true);
    finish();
  }

  /** After a cycle has been finished: gives back all the memory that holds nothing live. */
  public void trim() {
    for (int chunk = 0; chunk < area.chunks.end(); chunk++) {
      area.chunks.removeIfEmpty(chunk);
    }
    area.bodies.dropSpares();
  }

  /** The snapshot barrier: keeps what the word points to alive through this cycle. */
  public void shade(long word) {
    if (Words.pointsInto(word, area.area())
        && isMarking()
        && area.chunks.isUnknown(CellChunks.cellOf(word))) {
      makeGrey(word);
    }
  }

  /** For an annex that is being read. */
  @Override
  public void accept(long word) {
    follow(word);
  }

  /**
   * As {@link #shade(long)} within a step, which has probed the stack and handles a lack of memory.
   */
  private void follow(long word) {
    if (Words.pointsInto(word, area.area()) && area.chunks.markIfUnknown(CellChunks.cellOf(word))) {
      markedCells++;
      grey.push(word);
    }
  }

  /** Keeps an annex, and all that it holds now, alive through this cycle. */
  void shade(Annex annex) {
    if (isMarking() && area.annexes.keep(annex)) {
      annex.unreadSlice = 0;
      annex.nextGrey = greyAnnexes;
      greyAnnexes = annex;
    }
  }

  @OutOfLine
  private void makeGrey(long pointer) {
    try {
      grey.push(pointer);
    } catch (OutOfMemoryError e) {
      keepEverything();
      return;
    }
    area.chunks.markIfUnknown(CellChunks.cellOf(pointer));
    markedCells++;
  }

  /** Takes no memory. The rest of the cycle only reads the roots, and finds them all marked. */
  private void keepEverything() {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    if (isMarking()) {
      area.bodies.keepAll();
      area.annexes.keepAll();
      greyAnnexes = null;
      markedCells += area.chunks.keepUnknown();
      grey.clear();
      unfinishedBlocks.clear();
    }
  }

  /** Keeps a cell that points to nothing. */
  void keepUnscanned(int cell) {
    if (isMarking() && area.chunks.markIfUnknown(cell)) {
      markedCells++;
    }
  }

  private int mark(long mostCells) {
    if (!grey.isEmpty()) {
      return scanSome(mostCells);
    }
    if (!unfinishedBlocks.isEmpty()) {
      int offset = (int) unfinishedBlocks.pop();
      return scanSlice(unfinishedBlocks.pop(), offset);
    }
    if (greyAnnexes != null) {
      return scanAnnex(greyAnnexes);
    }
    int cached = area.finder.cache.nextUnmarked();
    if (cached != CacheList.NONE) {
      keepUnscanned(cached);
      return CHUNK_WORK;
    }
    int work = roots.readSnapshot();
    if (work == 0) {
      endMarking();
    }
    return work;
  }

  /** Reads a word of several conses before it follows any, so that their cache misses overlap. */
  private int scanSome(long mostCells) {
    int count = 0;
    int work = 0;
    long sum = 0;
    while (count < batch.length && work == 0 && !grey.isEmpty()) {
      long pointer = grey.pop();
      if (Words.isPair(pointer)) {
        batch[count++] = pointer;
        sum += area.loadFromCell(pointer, 0);
      } else {
        work = scanBlock(pointer);
      }
    }
    fetched = sum;
    for (int index = 0; index < count; index++) {
      work += scanConses(batch[index], mostCells - work);
    }
    return work;
  }

  /** Goes on along a list for as long as it stays in one chunk, and returns the cells scanned. */
  private int scanConses(long first, long mostCells) {
    long[] words = area.chunks.wordsOf(CellChunks.cellOf(first));
    long cons = first;
    for (int scanned = 1; ; scanned++) {
      int index = Words.address(cons) & CellChunks.WORD_MASK;
      long car = words[index];
      long cdr = words[index + 1];
      follow(car);
      if (scanned >= mostCells || (cdr | CellChunks.WORD_MASK) != (cons | CellChunks.WORD_MASK)) {
        follow(cdr);
        return scanned;
      }
      if (!area.chunks.markIfUnknown(CellChunks.cellOf(cdr))) {
        return scanned;
      }
      markedCells++;
      cons = cdr;
    }
  }

  private int scanBlock(long pointer) {
    long header = area.loadFromCell(pointer, 0);
    if (!Words.isDetached(header)) {
      return scanInlineBlock(pointer, header);
    }
    int bodyWords = Layout.blockWords(header) - 1;
    area.chunks.store(
        Words.address(pointer) + 1, area.bodies.keep(area.placeOf(pointer), bodyWords));
    // Copying a word is far cheaper than following one.
    int work = 1 + BodySpace.wordsToMove(bodyWords) / 8;
    return work + scanSlice(pointer, Layout.firstSlotOfBlock(header) - 1);
  }

  /** Only its first cell has been marked. No unknown cell is reused before marking ends. */
  private int scanInlineBlock(long pointer, long header) {
    int wordCount = Layout.blockWords(header);
    int cells = SemiStaticArea.cellsFor(wordCount);
    int cell = CellChunks.cellOf(pointer);
    area.chunks.markInUse(cell, ((1L << cells) - 1) << cell);
    markedCells += cells - 1;
    for (int offset = wordCount - 1; offset >= Layout.firstSlotOfBlock(header); offset--) {
      follow(area.loadFromCell(pointer, offset));
    }
    if (Words.blockType(header) == Words.HASH_TABLE_TYPE
        && area.objects.get(cell) instanceof Annex annex) {
      shade(annex);
    }
    return cells;
  }

  private int scanAnnex(Annex annex) {
    if (!annex.readSlice(annex.unreadSlice++, this)) {
      greyAnnexes = annex.nextGrey;
      annex.nextGrey = null;
      return 1;
    }
    return SLICE_WORDS / Words.PAIR_WORDS;
  }

  private int scanSlice(long block, int from) {
    int length = Layout.blockWords(area.loadFromCell(block, 0)) - 1;
    int end = from + Math.min(SLICE_WORDS, length - from);
    if (end < length) {
      unfinishedBlocks.push(block);
      unfinishedBlocks.push(end);
    }
    long place = area.placeOf(block);
    for (int index = from; index < end; index++) {
      follow(area.bodies.load(place, index));
    }
    return (end - from + 1) / Words.PAIR_WORDS;
  }

  private void endMarking() {
    phase = Phase.RELEASING;
    state.setMarking(false);
    nextObjects = 0;
    nextPage = 0;
    nextChunk = 0;
    int madeMeanwhile = area.usedCells() - usedCellsAtStart;
    area.afterMarking(markedCells, madeMeanwhile);
    long keptWords = area.usedWords() - (long) madeMeanwhile * Words.PAIR_WORDS;
    reclaimedShare = Math.max(0, 1 - (double) keptWords / Math.max(1, usedWordsAtStart));
    if (policy.poisonsFreedWords()) {
      area.chunks.poisonUnknown();
    }
  }

  private boolean isOversized() {
    return policy.semiStaticSizer().isOversized(area.chunks.presentCells());
  }

  private int release() {
    if (nextObjects < area.objects.end()) {
      return area.objects.release(nextObjects++) ? CellChunks.GROUP_CELLS : 1;
    }
    if (area.annexes.releaseNext()) {
      return 1;
    }
    if (nextPage < area.bodies.pageCount()) {
      area.bodies.releaseIfStale(nextPage++);
      return 1;
    }
    if (nextChunk < area.chunks.end() && isOversized()) {
      area.chunks.removeIfEmpty(nextChunk++);
      return CHUNK_WORK;
    }
    phase = Phase.IDLE;
    return 0;
  }
}
