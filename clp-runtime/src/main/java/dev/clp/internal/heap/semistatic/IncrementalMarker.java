package dev.clp.internal.heap.semistatic;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.util.SegmentedStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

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
public final class IncrementalMarker {
  private enum Phase {
    IDLE,

    /**
     * Reading the roots and scanning grey cells. Only cells that were garbage before are reused.
     */
    MARKING,

    /** Freeing pages and chunks that hold nothing live. Unknown cells are garbage already. */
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

  private final long[] batch = new long[8 * Words.PAIR_WORDS];

  private Phase phase = Phase.IDLE;
  private int markedCells;
  private int usedCellsAtStart;
  private long usedWordsAtStart;
  private double reclaimedShare;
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
    usedCellsAtStart = area.usedCells();
    usedWordsAtStart = area.usedWords();
    markedCells = 0;
    cycleNanos = 0;
    if (atOnce || isOversized()) {
      area.finder.dropCacheList();
    }
    area.chunks.rotate();
    area.bodies.startCycle();
    phase = Phase.MARKING;
    state.setMarking(true);
    shade(area.finder.cacheList());
    roots.startSnapshot(atOnce);
    for (long[] terms : locals) {
      for (long term : terms) {
        shade(term);
      }
    }
  }

  /** Does about this much work, at most a batch and one small block more, and returns how much. */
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
        done += isMarking() ? mark() : release();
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

  private void makeGrey(long pointer) {
    try {
      grey.push(pointer);
    } catch (OutOfMemoryError e) {
      keepEverything();
      return;
    }
    area.chunks.markInUse(CellChunks.cellOf(pointer));
    markedCells++;
  }

  /** Takes no memory. The rest of the cycle only reads the roots, and finds them all marked. */
  private void keepEverything() {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    if (isMarking()) {
      area.bodies.keepAll();
      markedCells += area.chunks.keepUnknown();
      grey.clear();
      unfinishedBlocks.clear();
    }
  }

  /** Keeps a cell whose contents are about to be replaced. */
  void keepUnscanned(long pointer) {
    if (isMarking() && area.chunks.isUnknown(CellChunks.cellOf(pointer))) {
      area.chunks.markInUse(CellChunks.cellOf(pointer));
      markedCells++;
    }
  }

  private int mark() {
    if (!grey.isEmpty()) {
      return scanSome();
    }
    if (!unfinishedBlocks.isEmpty()) {
      int offset = (int) unfinishedBlocks.pop();
      return scanSlice(unfinishedBlocks.pop(), offset);
    }
    int work = roots.readSnapshot();
    if (work == 0) {
      endMarking();
    }
    return work;
  }

  /** Reads several conses before it follows any, so that their cache misses overlap. */
  private int scanSome() {
    int words = 0;
    int blockWork = 0;
    while (words < batch.length && blockWork == 0 && !grey.isEmpty()) {
      long pointer = grey.pop();
      if (Words.isPair(pointer)) {
        // A cell of the cache list may have become a header since it turned grey; both words are
        // then no pointers.
        batch[words++] = area.loadFromCell(pointer, 1);
        batch[words++] = area.loadFromCell(pointer, 0);
      } else {
        blockWork = scanBlock(pointer);
      }
    }
    for (int index = 0; index < words; index++) {
      shade(batch[index]);
    }
    return words / Words.PAIR_WORDS + blockWork;
  }

  private int scanBlock(long pointer) {
    long header = area.loadFromCell(pointer, 0);
    int bodyWords = Layout.blockWords(header) - 1;
    if (bodyWords == 0) {
      return 1;
    }
    area.chunks.store(
        Words.address(pointer) + 1, area.bodies.keep(area.placeOf(pointer), bodyWords));
    // Copying a word is far cheaper than following one.
    int work = 1 + BodySpace.wordsToMove(bodyWords) / 8;
    return work + scanSlice(pointer, Layout.firstSlotOfBlock(header) - 1);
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
      shade(area.bodies.load(place, index));
    }
    return (end - from + 1) / Words.PAIR_WORDS;
  }

  private void endMarking() {
    phase = Phase.RELEASING;
    state.setMarking(false);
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
