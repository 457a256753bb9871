package dev.clp.internal.heap.semistatic;

import dev.clp.ConsKind;
import dev.clp.HeapFullException;
import dev.clp.internal.heap.core.Area;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.dynamic.AreaResizer;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.policy.SemiStaticSizer;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.heap.stats.ScanStatistics;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;

/**
 * A heap's semi-static cells: never moved, and pointing only to semi-static and static ones.
 *
 * <p>A small block lies <em>inline</em>, in a run of cells within one group. Any other block, and a
 * small one for which a short scan finds no run, is <em>detached</em> as in the paper: its cell
 * holds the header and the place of a body in the {@link BodySpace}.
 *
 * <p>Allocation pays for marking in steps, but never starts a cycle, since it cannot see the
 * caller's locals. It asks for one, and the next safepoint starts it. A step frees nothing that was
 * reachable when the cycle began or has been made since, so callers may hold any word across an
 * allocation here.
 */
public final class SemiStaticArea implements Area {
  private static final int MAX_INLINE_WORDS = 16;

  private final long area;
  private final int maxInlineWords;
  private final HeapState state;
  private final AreaResizer resizer;
  private final Policy policy;
  private final SemiStaticSizer sizer;
  private final Counters counters;
  private final IncrementalMarker marker;
  private final Attachments attachments;

  final CellChunks chunks;
  final BodySpace bodies;
  final CellFinder finder;
  final CellObjects objects;
  final Annexes annexes;
  final Claim claim = new Claim();

  /** The cells that are not known to be garbage. */
  private int usedCells;

  private int liveCellsAfterMarking;
  private long cellsUntilStep;
  private boolean overrunCounted;
  private long allocatedWords;

  public SemiStaticArea(
      DynamicArea dynamic, AreaResizer resizer, RootSet roots, Policy policy, Counters counters) {
    this.area = Words.semiStaticArea(dynamic.heapId());
    this.state = dynamic;
    this.resizer = resizer;
    this.policy = policy;
    this.sizer = policy.semiStaticSizer();
    this.counters = counters;
    this.maxInlineWords = policy.settings().inlineBlocks() ? MAX_INLINE_WORDS : Words.PAIR_WORDS;
    this.chunks = new CellChunks(dynamic);
    this.objects = new CellObjects(chunks);
    this.annexes = new Annexes(state);
    this.bodies = new BodySpace(state, policy.sizer());
    this.finder = new CellFinder(this, chunks, claim, policy.settings().cacheList());
    this.marker = new IncrementalMarker(state, this, roots, policy, counters);
    this.attachments = new Attachments(this, state, policy.wrappedObjects());
  }

  public Attachments attachments() {
    return attachments;
  }

  public IncrementalMarker marker() {
    return marker;
  }

  public long area() {
    return area;
  }

  @Override
  public long cons(long car, long cdr) {
    if (claim.isEmpty()) {
      claimAny();
    }
    return Words.consPointer(area, claim.take(car, cdr));
  }

  @Override
  public long block(long header) {
    int wordCount = Layout.blockWords(header);
    int cells = cellsFor(wordCount);
    boolean isInline = wordCount <= maxInlineWords && (claim.hasRun(cells) || claimRun(cells));
    int address = isInline ? claim.takeRun(header, cells) : detachedBlock(header, wordCount - 1);
    return Words.blockPointer(header, area, address);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    if (isDetached(pointer)) {
      bodies.store(placeOf(pointer), offset - 1, word);
    } else {
      chunks.store(Words.address(pointer) + offset, word);
    }
  }

  public long load(long pointer, int offset) {
    if (!isDetached(pointer)) {
      return loadFromCell(pointer, offset);
    }
    return offset == 0
        ? Words.attached(loadFromCell(pointer, 0))
        : loadFromBody(pointer, offset - 1);
  }

  /** Reads a cons or an inline block, or a header cell as it is. */
  public long loadFromCell(long pointer, int offset) {
    return chunks.load(Words.address(pointer) + offset);
  }

  /** Reads a word of a detached block, counting from the one after its header. */
  public long loadFromBody(long block, int index) {
    return bodies.load(placeOf(block), index);
  }

  /** Changes a word, through the snapshot barrier. The value must not be short-lived. */
  public void store(long pointer, int offset, long value) {
    if (marker.isMarking()) {
      marker.shade(load(pointer, offset));
    }
    initialize(pointer, offset, value);
  }

  /** Writes the spare word in the cell of a block that has no body. It is not traced. */
  public void setSpareWord(long emptyBlock, long word) {
    chunks.store(Words.address(emptyBlock) + 1, word);
  }

  /** Whether a cell is known to be dead, so that it may have been reused or given back. */
  public boolean isGarbage(long pointer) {
    return chunks.isGarbage(CellChunks.cellOf(pointer), isMarking());
  }

  public ScanStatistics scanStatistics() {
    return finder.statistics;
  }

  /** For each 1K cells of the area, how many are marked in use, unknown and garbage. */
  public int[][] markCensus() {
    int[][] rows = new int[chunks.end()][];
    for (int chunk = 0; chunk < rows.length; chunk++) {
      rows[chunk] =
          chunks.isPresent(chunk) ? chunks.census(chunk) : new int[] {0, 0, CellChunks.CHUNK_CELLS};
    }
    return rows;
  }

  public boolean isMarking() {
    return marker.isMarking();
  }

  /** The words that are not known to be garbage. */
  public long usedWords() {
    long outsideWords =
        marker.isMarking() ? bodies.pageWords() + annexes.heldWords() : keptOutsideWords();
    return (long) usedCells * Words.PAIR_WORDS + outsideWords - claimedWords();
  }

  /**
   * Whether a cycle is due, and enough has been made since the last began for it to find something.
   */
  public boolean isLowOnCells() {
    return sizer.isLowOnCells(usedCells) && !sizer.isNegligible(usedCells - liveCellsAfterMarking);
  }

  @Override
  public ConsKind kind() {
    return ConsKind.SEMI_STATIC;
  }

  @Override
  public long allocatedWords() {
    return allocatedWords - claimedWords();
  }

  @Override
  public long liveWords() {
    // During a cycle a body that has moved counts twice.
    return Math.min(allocatedWords(), usedWords() - (long) finder.cache.size() * Words.PAIR_WORDS);
  }

  @Override
  public long reservedWords() {
    return state.semiStaticBytes() / Long.BYTES;
  }

  /** Frees all cells, for a heap that is closed. */
  public void clear() {
    chunks.clear();
    bodies.clear();
    objects.clear();
    annexes.clear();
    allocatedWords = allocatedWords();
    claim.set(new long[0], 0, 0);
    state.addSemiStaticBytes(-state.semiStaticBytes());
    usedCells = 0;
  }

  int freeCells() {
    return sizer.plannedCells() - usedCells;
  }

  int usedCells() {
    return usedCells;
  }

  long placeOf(long block) {
    return loadFromCell(block, 1);
  }

  static int cellsFor(int wordCount) {
    return (wordCount + 1) >>> 1;
  }

  /** Sets aside garbage cells of one group. */
  void claim(int firstCell, long cells) {
    objects.release(firstCell / CellChunks.CHUNK_CELLS);
    long[] words = chunks.wordsOf(firstCell);
    int count = Long.bitCount(cells);
    StackProbe.ensureHeadroom(StackProbe.LEAF_CALLS);
    chunks.markInUse(firstCell, cells);
    claim.set(words, firstCell, cells);
    usedCells += count;
  }

  /** Makes the cells that were claimed but not taken garbage again. */
  void dropClaim() {
    if (!claim.isEmpty()) {
      StackProbe.ensureHeadroom(StackProbe.LEAF_CALLS);
      chunks.markGarbage(claim.firstCell(), claim.cells());
      usedCells -= Long.bitCount(claim.cells());
      allocatedWords -= claimedWords();
      claim.set(chunks.wordsOf(claim.firstCell()), claim.firstCell(), 0);
    }
  }

  /** Adds a chunk if the plan has room for it; if only the plan has, the plan shrinks. */
  boolean tryAddChunk(int chunk) {
    if (chunks.presentCells() >= sizer.plannedCells()) {
      return false;
    }
    try {
      if (resizer.yieldToSemiStatic(SemiStaticSizer.CHUNK_BYTES)) {
        chunks.add(chunk);
        return true;
      }
    } catch (OutOfMemoryError e) {
      // The same as reaching the heap's own limit.
    }
    sizer.shrinkTo(chunks.presentCells());
    return false;
  }

  /** The marker has found all live cells; the rest are garbage from now on. */
  void afterMarking(int liveCells, int madeMeanwhile) {
    usedCells = liveCells + madeMeanwhile;
    liveCellsAfterMarking = liveCells;
    overrunCounted = false;
    sizer.renew(liveCells, usedCells, chunks.presentCells(), keptOutsideWords());
    objects.afterMarking();
    policy.noteSemiStaticWords(usedWords());
  }

  /** Pays for so many new cells: with a request for a cycle, or with steps of the running one. */
  public void pay(int cells) {
    allocatedWords += (long) cells * Words.PAIR_WORDS;
    if (marker.isIdle()) {
      if (sizer.isCycleDue(usedCells, keptOutsideWords())) {
        policy.schedule().requestCycle();
      }
      return;
    }
    for (cellsUntilStep -= cells;
        cellsUntilStep <= 0;
        cellsUntilStep += policy.stepIntervalCells()) {
      marker.step(policy.stepCells());
    }
  }

  private boolean isDetached(long pointer) {
    return !Words.isPair(pointer) && Words.isDetached(loadFromCell(pointer, 0));
  }

  private long claimedWords() {
    return (long) Long.bitCount(claim.cells()) * Words.PAIR_WORDS;
  }

  /** The words of the bodies and annexes that were made or kept since the last cycle started. */
  private long keptOutsideWords() {
    return bodies.usedWords() + annexes.usedWords();
  }

  @OutOfLine
  private int detachedBlock(long header, int bodyWords) {
    pay(bodyWords / Words.PAIR_WORDS);
    if (claim.isEmpty()) {
      claimAny();
    }
    long place = allocateBody(bodyWords);
    return claim.take(Words.detached(header), place);
  }

  @OutOfLine
  private boolean claimRun(int cells) {
    if (cells == 1) {
      claimAny();
      return true;
    }
    planFirstCells();
    dropClaim();
    if (!finder.claimRun(cells, mostClaimedCells())) {
      return false;
    }
    pay(Long.bitCount(claim.cells()));
    return true;
  }

  private int mostClaimedCells() {
    return Math.min(policy.stepIntervalCells(), CellChunks.GROUP_CELLS);
  }

  private void planFirstCells() {
    if (!policy.schedule().hasSemiStaticCells()) {
      sizer.renew(0, 0, 0, 0);
      policy.schedule().noteFirstSemiStaticCell();
    }
  }

  @OutOfLine
  private void claimAny() {
    planFirstCells();
    if (!finder.claimAny(mostClaimedCells()) && !claimAfterOverrun()) {
      throw full();
    }
    pay(Long.bitCount(claim.cells()));
  }

  private boolean claimAfterOverrun() {
    countOverrun();
    sizer.extendByAChunk(usedCells);
    if (finder.claimAny(mostClaimedCells())) {
      return true;
    }
    if (marker.isIdle()) {
      return false;
    }
    marker.finish();
    // With hardly any garbage, the program would spend all its time marking. But a cycle may start
    // as soon as there is just more than that, and must then be enough.
    return !sizer.isNegligible(2 * freeCells()) && finder.claimAny(mostClaimedCells());
  }

  private long allocateBody(int wordCount) {
    requireBytes(bodies.bytesNeededFor(wordCount));
    try {
      return bodies.allocate(wordCount);
    } catch (OutOfMemoryError e) {
      throw full();
    }
  }

  void requireBytes(long bytes) {
    if (bytes > 0 && !resizer.yieldToSemiStatic(bytes)) {
      countOverrun();
      marker.finish();
      bodies.dropSpares();
      if (!resizer.yieldToSemiStatic(bytes)) {
        throw full();
      }
    }
  }

  private void countOverrun() {
    if (!overrunCounted) {
      counters.noteOverrun();
      overrunCounted = true;
    }
  }

  HeapFullException full() {
    policy.noteSemiStaticAreaFull();
    return new HeapFullException(
        "The clp heap is full: it has no room for more semi-static cells within its limit of "
            + policy.sizer().describeLimit()
            + ". Keep fewer cells alive, or "
            + policy.sizer().describeRemedy());
  }
}
