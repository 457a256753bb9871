package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.internal.word.Words;

/**
 * One heap as its clients see it: the dynamic area, its barrier and the free-cell stack. Woven code
 * passes it from call to call as a hidden parameter.
 *
 * <p>The invariant that everything rests on (Oda, "A Memory Management Method for List Processing
 * on C Language", section 3.3): a cell at or above a scope's base is referred to only by locals of
 * that scope's function and its callees, by cells at or above the base, by the future references
 * and by the root table.
 *
 * <p>Only the methods that say so collect. Only the thread that owns the heap may call any.
 */
public final class Memory implements Space {
  private static final long[] NO_WORDS = {};

  private final long area;
  final HeapPolicy policy;
  final Ownership ownership;
  final AreaSizer sizer;
  final FutureReferences futureReferences;
  final RootTable rootTable;
  final Collector collector;

  long[] words = NO_WORDS;
  int top;
  int limit;
  long scope = Scope.TOP_LEVEL;

  /** A scope with fewer words than this is left alone. */
  private final int dueWords;

  private boolean hasBoxedReals;

  Memory(int id, HeapPolicy policy, Ownership ownership) {
    this.area = Words.dynamicArea(id);
    this.policy = policy;
    this.ownership = ownership;
    this.sizer = new AreaSizer(this);
    this.dueWords = policy.stress() ? 0 : sizer.nurseryWords();
    this.futureReferences = new FutureReferences(this);
    this.rootTable = new RootTable(this);
    this.collector = new Collector(this);
  }

  /** The calling thread's heap, made on first use. */
  public static Memory current() {
    return Heaps.current();
  }

  @Override
  public long area() {
    return area;
  }

  /** The dynamic area. Allocation and collection may replace the array. */
  public long[] words() {
    return words;
  }

  /** The first free address. */
  public int top() {
    return top;
  }

  /** Where the innermost scope begins. Cells from here up may be written without the barrier. */
  public int base() {
    return Scope.base(scope);
  }

  public boolean isStressed() {
    return policy.stress();
  }

  @Override
  public int allocate(int wordCount) {
    int address = top;
    if (wordCount > limit - address) {
      sizer.grow(wordCount);
    }
    top = address + wordCount;
    return address;
  }

  @Override
  public void initialize(int address, long word) {
    words[address] = word;
  }

  @Override
  public long cons(long car, long cdr) {
    int address = allocate(Words.PAIR_WORDS);
    long[] cells = words;
    cells[address] = car;
    cells[address + 1] = cdr;
    return Words.consPointer(area, address);
  }

  /** Reads a word of the object behind a pointer of any kind. */
  public long load(long pointer, int offset) {
    int address = Words.address(pointer) + offset;
    if (Words.pointsInto(pointer, area)) {
      return words[address];
    }
    requireUsable(pointer);
    return StaticArea.load(address);
  }

  /** Changes a word of the object behind a pointer, through the barrier. */
  public void store(long pointer, int offset, long value) {
    if (!Words.pointsInto(pointer, area)) {
      requireUsable(pointer);
      throw new UnsupportedOperationException(
          "A static cell cannot be changed. It probably belongs to a static final @Term field,"
              + " which is a constant shared by all threads: change a copy, or drop the final.");
    }
    storeAt(Words.address(pointer) + offset, value);
  }

  /** Changes a word of the dynamic area, through the barrier. */
  public void storeAt(int slot, long value) {
    if (slot < base() && Words.isPointer(value)) {
      futureReferences.beforeStore(slot, value);
    }
    words[slot] = value;
  }

  /** Whether this heap can read what the word refers to. */
  public boolean canRead(long word) {
    return !Words.isPointer(word) || Words.isStatic(word) || Words.pointsInto(word, area);
  }

  /** Throws if the word points into another heap. */
  public void requireUsable(long word) {
    if (!canRead(word)) {
      throw Heaps.wrongHeap(word, this);
    }
  }

  /** Whether arithmetic has ever needed a cell here. Until then it needs no scope. */
  public boolean hasBoxedReals() {
    return hasBoxedReals;
  }

  public void noteBoxedReal() {
    hasBoxedReals = true;
  }

  /** The innermost entry of the free-cell stack. */
  public long scope() {
    return scope;
  }

  /** Pushes the free-cell stack and returns the entry below, for {@link #leave}. */
  public long enter() {
    long outer = scope;
    scope = Scope.nested(outer, top);
    return outer;
  }

  /** Pops the free-cell stack and returns where the result now is. May collect. */
  public long leave(long result, long outer) {
    long own = scope;
    scope = outer;
    return top - Scope.base(own) < dueWords ? result : collector.atExit(own, result);
  }

  /** Pushes an open scope over {@code own} for a call to plain Java code. */
  public void callOut(long own) {
    scope = Scope.callOut(own, top);
  }

  /** Makes {@code own} the innermost scope again, after a call out or a caught exception. */
  public void resume(long own) {
    scope = own;
  }

  /** Whether the innermost scope has grown enough to be collected. */
  public boolean isDue() {
    return top - base() >= dueWords;
  }

  /** Whether an allocation has failed and no collection has made room since. */
  public boolean isExhausted() {
    return sizer.isExhausted();
  }

  /** Whether the running code is plain Java, whose scope the functions it calls must collect. */
  public boolean isOpen() {
    return Scope.isOpen(scope);
  }

  public Collector collector() {
    return collector;
  }

  int id() {
    return Words.heapId(area);
  }

  void release() {
    collector.counters.noteReclaimed(top, 0);
    words = NO_WORDS;
    top = 0;
    limit = 0;
    scope = Scope.TOP_LEVEL;
    futureReferences.clear();
    rootTable.clear();
    collector.releaseScratch();
  }
}
