package dev.clp.internal.heap;

import static dev.clp.internal.heap.CellChunks.CHUNK_BYTES;
import static dev.clp.internal.heap.CellChunks.CHUNK_CELLS;

import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Objects;

/**
 * A heap's semi-static cells: never moved, and pointing only to semi-static and static ones.
 *
 * <p>Allocation pays for marking in steps, but never starts a cycle, since it cannot see the
 * caller's locals. It asks for one, and the next collection point starts it. A step frees nothing
 * that was reachable when the cycle began or has been made since, so callers may hold any word
 * across an allocation here.
 */
public final class SemiStaticArea implements Space {
  private final Memory memory;
  private final HeapPolicy policy;
  private final long area;

  final CellChunks chunks = new CellChunks();
  final BodySpace bodies;
  final CellFinder finder;
  final IncrementalMarker marker;
  private final SemiStaticPlan plan;

  /** The cells that are not known to be garbage. */
  private int usedCells;

  private int usedCellsAfterMarking;
  private int cellsUntilStep;
  private boolean exhausted;
  private boolean overrunCounted;
  private long allocatedWords;
  private long libraryRoot = Words.NIL;

  SemiStaticArea(Memory memory) {
    this.memory = memory;
    this.policy = memory.policy;
    this.area = Words.semiStaticArea(memory.id());
    this.bodies = new BodySpace(memory.sizer);
    this.plan = new SemiStaticPlan(memory, chunks, bodies);
    this.finder = new CellFinder(this, chunks, policy.cacheList());
    this.marker = new IncrementalMarker(memory, this);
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
    // The cell is marked in use already, so it must be sound even if there is no room for the body.
    fill(cell, Words.NIL, Words.NIL);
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
    long atom = block(Words.byteHeader(type, Long.BYTES));
    bodies.setObject(placeOf(atom), object);
    return atom;
  }

  public Object unwrap(long atom) {
    return Objects.requireNonNull(bodies.object(placeOf(atom)));
  }

  /** One word that is always a root, for the library's own state; nil at first. */
  public long libraryRoot() {
    return libraryRoot;
  }

  public void setLibraryRoot(long value) {
    marker.shade(libraryRoot);
    libraryRoot = value;
  }

  public void observeSteps(StepObserver observer) {
    memory.collector.counters.stepObserver = observer;
  }

  public ScanStatistics scanStatistics() {
    return finder.statistics;
  }

  /** For each 1K cells of the area, how many are marked in use, unknown and garbage. */
  public int[][] markCensus() {
    int[][] rows = new int[chunks.end()][];
    for (int chunk = 0; chunk < rows.length; chunk++) {
      rows[chunk] = chunks.isPresent(chunk) ? chunks.census(chunk) : new int[] {0, 0, CHUNK_CELLS};
    }
    return rows;
  }

  public boolean isMarking() {
    return marker.isMarking();
  }

  int freeCells() {
    return plan.cells() - usedCells;
  }

  int plannedCells() {
    return plan.cells();
  }

  int usedCells() {
    return usedCells;
  }

  long usedWords() {
    long bodyWords = marker.isMarking() ? bodies.pageWords() : bodies.usedWords();
    return (long) usedCells * Words.PAIR_WORDS + bodyWords;
  }

  long allocatedWords() {
    return allocatedWords;
  }

  long reservedBytes() {
    return chunks.presentCount() * CHUNK_BYTES + bodies.reservedWords() * Long.BYTES;
  }

  /** Whether a cycle is due, and enough has been made since the last for it to find something. */
  boolean isLowOnCells() {
    return plan.isLowOnCells(usedCells) && usedCells - usedCellsAfterMarking > plan.cells() / 128;
  }

  boolean isExhausted() {
    return exhausted;
  }

  long placeOf(long block) {
    return loadFromCell(block, 1);
  }

  long fill(int cell, long first, long second) {
    int address = cell * Words.PAIR_WORDS;
    chunks.store(address, first);
    chunks.store(address + 1, second);
    return Words.consPointer(area, address);
  }

  void noteTaken() {
    usedCells++;
  }

  /** Adds a chunk if the plan has room for it; if only the plan has, the plan shrinks. */
  boolean tryAddChunk(int chunk) {
    if (!plan.hasRoomForAChunk()) {
      return false;
    }
    try {
      if (memory.sizer.makeRoomFor(CHUNK_BYTES, exhausted)) {
        chunks.add(chunk);
        return true;
      }
    } catch (OutOfMemoryError e) {
      // The same as reaching the heap's own limit.
    }
    plan.shrinkToPresent();
    return false;
  }

  /** The marker has found all live cells; the rest are garbage from now on. */
  void afterMarking(int liveCells, int madeMeanwhile) {
    usedCells = liveCells + madeMeanwhile;
    usedCellsAfterMarking = usedCells;
    overrunCounted = false;

    plan.renew(liveCells, usedCells);
    if (exhausted && usedWords() * Long.BYTES < policy.maxBytes() * 3 / 4) {
      exhausted = false;
    }
  }

  void clear() {
    chunks.clear();
    bodies.clear();
    usedCells = 0;
  }

  private void pay(int cells) {
    if (allocatedWords == 0) {
      plan.renew(0, usedCells);
      if (memory.isStressed()) {
        memory.requestMarking();
      }
    }
    allocatedWords += (long) cells * Words.PAIR_WORDS;
    if (marker.isIdle()) {
      if (plan.isCycleDue(usedCells)) {
        memory.requestMarking();
      }
      return;
    }
    for (cellsUntilStep -= cells; cellsUntilStep <= 0; cellsUntilStep += policy.markInterval()) {
      marker.step(Math.max(policy.markStep(), (int) (policy.markStepShare() * plan.cells())));
    }
  }

  private int takeCell() {
    int cell = finder.take();
    if (cell != CellFinder.NONE) {
      return cell;
    }
    countOverrun();
    plan.extendByAChunk(usedCells);
    cell = finder.take();
    if (cell == CellFinder.NONE && !marker.isIdle()) {
      marker.finish();
      // With hardly any garbage, the program would spend all its time marking.
      cell = freeCells() > plan.cells() / 128 ? finder.take() : CellFinder.NONE;
    }
    if (cell == CellFinder.NONE) {
      throw full();
    }
    return cell;
  }

  private long allocateBody(int wordCount) {
    long bytes = bodies.bytesNeededFor(wordCount);
    if (bytes > 0 && !memory.sizer.makeRoomFor(bytes, exhausted)) {
      countOverrun();
      marker.finish();
      bodies.dropSpares();
      if (!memory.sizer.makeRoomFor(bytes, exhausted)) {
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
      memory.collector.counters.noteOverrun();
      overrunCounted = true;
    }
  }

  private HeapFullException full() {
    exhausted = true;
    memory.collector.onExhaustion();
    memory.requestMarking();
    return new HeapFullException(
        "The clp heap is full: it has no room for more semi-static cells within its limit of "
            + memory.sizer.describeLimit()
            + ". Keep fewer cells alive, or raise the limit with -Dclp.maxHeap and Java's -Xmx.");
  }
}
