package dev.clp.internal.heap.semistatic;

import dev.clp.ConsKind;
import dev.clp.HeapFullException;
import dev.clp.internal.heap.core.Area;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.dynamic.AreaResizer;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.policy.SemiStaticSizer;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.heap.stats.ScanStatistics;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A heap's semi-static cells: never moved, and pointing only to semi-static and static ones.
 *
 * <p>Allocation pays for marking in steps, but never starts a cycle, since it cannot see the
 * caller's locals. It asks for one, and the next safepoint starts it. A step frees nothing that was
 * reachable when the cycle began or has been made since, so callers may hold any word across an
 * allocation here.
 */
public final class SemiStaticArea implements Area {
  private final long area;
  private final HeapState state;
  private final AreaResizer resizer;
  private final Policy policy;
  private final SemiStaticSizer sizer;
  private final Counters counters;
  private final IncrementalMarker marker;

  final CellChunks chunks;
  final BodySpace bodies;
  final CellFinder finder;

  private @Nullable JavaSampler sampler;

  /** The cells that are not known to be garbage. */
  private int usedCells;

  private int usedCellsAfterMarking;
  private int cellsUntilStep;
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
    this.chunks = new CellChunks(state);
    this.bodies = new BodySpace(state, policy.sizer());
    this.finder = new CellFinder(this, chunks, policy.settings().cacheList());
    this.marker = new IncrementalMarker(state, this, roots, policy, counters);
  }

  public IncrementalMarker marker() {
    return marker;
  }

  public long area() {
    return area;
  }

  @Override
  public long cons(long car, long cdr) {
    pay(1);
    return fill(takeCell(), car, cdr);
  }

  @Override
  public long block(long header) {
    int bodyWords = Layout.blockWords(header) - 1;
    pay(1 + bodyWords / Words.PAIR_WORDS);
    int cell = takeCell();

    fill(cell, header, bodyWords == 0 ? 0 : allocateBody(bodyWords));
    return Words.blockPointer(header, area, cell * Words.PAIR_WORDS);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    if (Words.isPair(pointer)) {
      chunks.store(Words.address(pointer) + offset, word);
    } else {
      bodies.store(placeOf(pointer), offset - 1, word);
    }
  }

  public long load(long pointer, int offset) {
    return Words.isPair(pointer) || offset == 0
        ? chunks.load(Words.address(pointer) + offset)
        : bodies.load(placeOf(pointer), offset - 1);
  }

  /** Reads a cons, or a header cell as it is. */
  public long loadFromCell(long pointer, int offset) {
    return chunks.load(Words.address(pointer) + offset);
  }

  /** Reads a word of a block, counting from the one after its header. */
  public long loadFromBody(long block, int index) {
    return bodies.load(placeOf(block), index);
  }

  /** As {@link #store}, for a word of a block, counting from the one after its header. */
  public void storeInBody(long block, int index, long value) {
    long place = placeOf(block);
    if (marker.isMarking()) {
      marker.shade(bodies.load(place, index));
    }
    bodies.store(place, index, value);
  }

  /** Changes a word, through the snapshot barrier. The value must not be short-lived. */
  public void store(long pointer, int offset, long value) {
    if (marker.isMarking()) {
      marker.shade(load(pointer, offset));
    }
    initialize(pointer, offset, value);
  }

  /** Makes an atom of the given block type that keeps a Java object reachable while it lives. */
  public long wrap(int type, Object object) {
    if (sampler == null) {
      sampler = new JavaSampler(policy.wrappedObjects());
    }
    long workCells = sampler.beforeWrap(usedWords() + state.top());
    if (workCells > 0) {
      marker.step(workCells);
    }
    long atom = block(Words.byteHeader(type, Long.BYTES));
    bodies.setObject(placeOf(atom), object);
    return atom;
  }

  public Object unwrap(long atom) {
    return Objects.requireNonNull(bodies.object(placeOf(atom)));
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
    long bodyWords = marker.isMarking() ? bodies.pageWords() : bodies.usedWords();
    return (long) usedCells * Words.PAIR_WORDS + bodyWords;
  }

  /** Whether a cycle is due, and enough has been made since the last for it to find something. */
  public boolean isLowOnCells() {
    return sizer.isLowOnCells(usedCells) && !sizer.isNegligible(usedCells - usedCellsAfterMarking);
  }

  @Override
  public ConsKind kind() {
    return ConsKind.SEMI_STATIC;
  }

  @Override
  public long allocatedWords() {
    return allocatedWords;
  }

  @Override
  public long liveWords() {
    // During a cycle a body that has moved counts twice.
    return Math.min(allocatedWords(), usedWords() - (long) finder.cachedCells() * Words.PAIR_WORDS);
  }

  @Override
  public long reservedWords() {
    return state.semiStaticBytes() / Long.BYTES;
  }

  /** Frees all cells, for a heap that is closed. */
  public void clear() {
    chunks.clear();
    bodies.clear();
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

  long fill(int cell, long first, long second) {
    int address = cell * Words.PAIR_WORDS;
    chunks.fill(address, first, second);
    return Words.consPointer(area, address);
  }

  void noteTaken() {
    usedCells++;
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
    usedCellsAfterMarking = usedCells;
    overrunCounted = false;
    sizer.renew(liveCells, usedCells, chunks.presentCells(), bodies.usedWords());
    policy.noteSemiStaticWords(usedWords());
  }

  /** Pays for so many new cells: with a request for a cycle, or with steps of the running one. */
  private void pay(int cells) {
    if (allocatedWords == 0) {
      sizer.renew(0, 0, 0, 0);
      policy.schedule().noteFirstSemiStaticCell();
    }
    allocatedWords += (long) cells * Words.PAIR_WORDS;
    if (marker.isIdle()) {
      if (sizer.isCycleDue(usedCells, bodies.usedWords())) {
        policy.schedule().requestCycle();
      }
      return;
    }
    for (cellsUntilStep -= cells;
        cellsUntilStep <= 0;
        cellsUntilStep += sizer.stepIntervalCells()) {
      marker.step(sizer.stepCells());
    }
  }

  private int takeCell() {
    int cell = finder.take();
    if (cell != CellFinder.NONE) {
      return cell;
    }
    countOverrun();
    sizer.extendByAChunk(usedCells);
    cell = finder.take();
    if (cell == CellFinder.NONE && !marker.isIdle()) {
      marker.finish();
      // With hardly any garbage, the program would spend all its time marking.
      cell = sizer.isNegligible(freeCells()) ? CellFinder.NONE : finder.take();
    }
    if (cell == CellFinder.NONE) {
      throw full();
    }
    return cell;
  }

  private long allocateBody(int wordCount) {
    long bytes = bodies.bytesNeededFor(wordCount);
    if (bytes > 0 && !resizer.yieldToSemiStatic(bytes)) {
      countOverrun();
      marker.finish();
      bodies.dropSpares();
      if (!resizer.yieldToSemiStatic(bytes)) {
        throw full();
      }
    }
    try {
      return bodies.allocate(wordCount);
    } catch (OutOfMemoryError e) {
      throw full();
    }
  }

  private void countOverrun() {
    if (!overrunCounted) {
      counters.noteOverrun();
      overrunCounted = true;
    }
  }

  private HeapFullException full() {
    policy.noteSemiStaticAreaFull();
    return new HeapFullException(
        "The clp heap is full: it has no room for more semi-static cells within its limit of "
            + policy.sizer().describeLimit()
            + ". Keep fewer cells alive, or raise the limit with -Dclp.maxHeap and Java's -Xmx.");
  }
}
