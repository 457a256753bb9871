package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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
  final SemiStaticArea semiStatic;
  final TemporaryRing temporary;
  final ShadowStack shadowStack;
  final Pins pins;
  final Collector collector;

  // The prefixes of this heap's black conses, for the list operations' one comparison.
  private final int dynamicCons;
  private final int semiStaticCons;

  // The same for its blocks of terms, for the vector operations.
  private final int dynamicBlock;
  private final int semiStaticBlock;

  long[] words = NO_WORDS;
  int top;
  int limit;
  long scope = Scope.TOP_LEVEL;

  /** No block lies above this address. */
  int lastBlock = -1;

  /** Whether the next call from plain code should begin with a collection. */
  boolean isCrowded;

  /** Whether the snapshot barrier is on. */
  boolean isMarking;

  /** Scopes below this have work to do for the semi-static area at their next collection point. */
  long attentionBelow;

  /** While the top is below this, the {@link Pacer} puts marking off. */
  int restsBelow;

  // A scope with fewer words than these is left alone.
  private final int exitWords;
  private final int loopWords;

  private boolean hasBoxedReals;

  /** Set while this is one worker's view of a {@link SharedHeap}. */
  @Nullable Mutator mutator;

  Memory(int id, HeapPolicy policy, Ownership ownership) {
    this.area = Words.dynamicArea(id);
    this.policy = policy;
    this.ownership = ownership;
    this.sizer = new AreaSizer(this);
    this.dynamicCons = Words.prefix(area);
    this.semiStaticCons = Words.prefix(Words.semiStaticArea(id));
    this.dynamicBlock = Words.prefix(Words.termBlockPointer(area, 0));
    this.semiStaticBlock = Words.prefix(Words.termBlockPointer(Words.semiStaticArea(id), 0));
    this.loopWords = policy.stress() ? 0 : sizer.nurseryWords();
    this.exitWords = policy.stress() ? 0 : sizer.exitWords();
    this.futureReferences = new FutureReferences(this);
    this.rootTable = new RootTable(this);
    this.shadowStack = new ShadowStack(this);
    this.temporary = new TemporaryRing(this);
    this.pins = new Pins(this);
    this.collector = new Collector(this);
    this.semiStatic = new SemiStaticArea(this);
  }

  /** The calling thread's heap, made on first use. */
  public static Memory current() {
    return Heaps.current();
  }

  /** The area bits of pointers into the dynamic area. */
  public long area() {
    return area;
  }

  public SemiStaticArea semiStatic() {
    return semiStatic;
  }

  public TemporaryRing temporary() {
    return temporary;
  }

  public Pins pins() {
    return pins;
  }

  public boolean isDynamicCons(long word) {
    return Words.prefix(word) == dynamicCons;
  }

  public boolean isSemiStaticCons(long word) {
    return Words.prefix(word) == semiStaticCons;
  }

  public boolean isDynamicBlock(long word) {
    return Words.prefix(word) == dynamicBlock;
  }

  public boolean isSemiStaticBlock(long word) {
    return Words.prefix(word) == semiStaticBlock;
  }

  /** The dynamic area. Allocation and collection may replace the array. */
  public long[] words() {
    return words;
  }

  /** The first free address. */
  public int top() {
    return top;
  }

  /** The top, or for a worker's view that of the whole area. */
  public int wordsInUse() {
    return mutator == null ? top : mutator.wordsInUse();
  }

  /** Where the innermost scope begins. Cells from here up may be written without the barrier. */
  public int base() {
    return Scope.base(scope);
  }

  public boolean isStressed() {
    return policy.stress();
  }

  /** Reserves dynamic words and returns their address. All must be filled before any collection. */
  public int allocate(int wordCount) {
    int address = bump(wordCount);
    lastBlock = address;
    return address;
  }

  /** Reads the top anew after the test, or the JIT would spill all that it derives from it. */
  private int bump(int wordCount) {
    if (wordCount > limit - top) {
      makeRoom(wordCount);
    }
    int address = top;
    top = address + wordCount;
    return address;
  }

  /**
   * Makes room for so many words above the top, for a client that bumps a copy of the top itself.
   * Returns the highest top that still leaves that room. In a worker's view the top may move.
   */
  public int reserve(int wordCount) {
    if (wordCount > limit - top) {
      makeRoom(wordCount);
    }
    return limit - wordCount;
  }

  /** Takes over such a copy. The client must do so before it calls anything else here. */
  public void raiseTop(int newTop) {
    top = newTop;
    lastBlock = newTop - 1;
  }

  @Override
  public long block(long header) {
    int wordCount = Layout.blockWords(header);
    int address = allocate(wordCount);
    words[address] = header;
    Arrays.fill(words, address + 1, address + wordCount, 0);
    return Words.blockPointer(header, area, address);
  }

  @Override
  public void initialize(long pointer, int offset, long word) {
    words[Words.address(pointer) + offset] = word;
  }

  @Override
  public long cons(long car, long cdr) {
    int address = bump(Words.PAIR_WORDS);
    long[] cells = words;
    cells[address] = car;
    cells[address + 1] = cdr;
    return Words.consPointer(area, address);
  }

  /** Two conses, the second the cdr of the first. */
  public long cons(long first, long second, long rest) {
    int address = bump(2 * Words.PAIR_WORDS);
    long[] cells = words;
    long pointer = Words.consPointer(area, address);
    cells[address] = first;
    cells[address + 3] = rest;
    cells[address + 1] = pointer + Words.PAIR_WORDS;
    cells[address + 2] = second;
    return pointer;
  }

  /** Three conses, each the cdr of the one before. */
  public long cons(long first, long second, long third, long rest) {
    int address = bump(3 * Words.PAIR_WORDS);
    long[] cells = words;
    long pointer = Words.consPointer(area, address);
    cells[address] = first;
    cells[address + 5] = rest;
    cells[address + 1] = pointer + Words.PAIR_WORDS;
    cells[address + 2] = second;
    cells[address + 3] = pointer + 2 * Words.PAIR_WORDS;
    cells[address + 4] = third;
    return pointer;
  }

  /** Reads a word of the object behind a pointer of any kind. */
  public long load(long pointer, int offset) {
    int address = Words.address(pointer) + offset;
    if (Words.pointsInto(pointer, area)) {
      return words[address];
    }
    if (Words.isStatic(pointer)) {
      return StaticArea.load(address);
    }
    requireUsable(pointer);
    return Words.isShortLived(pointer)
        ? temporary.load(pointer, offset)
        : semiStatic.load(pointer, offset);
  }

  /**
   * Changes a word of the object behind a pointer, through the barriers. For a semi-static object
   * the caller must have copied a short-lived value.
   */
  public void store(long pointer, int offset, long value) {
    if (Words.pointsInto(pointer, area)) {
      storeAt(Words.address(pointer) + offset, value);
    } else {
      storeElsewhere(pointer, offset, value);
    }
  }

  private void storeElsewhere(long pointer, int offset, long value) {
    if (Words.isStatic(pointer)) {
      throw new UnsupportedOperationException(
          "A static cell cannot be changed. It probably belongs to a static final @Term field,"
              + " which is a constant shared by all threads: change a copy, or drop the final.");
    }
    requireUsable(pointer);
    requireUsable(value);
    if (Words.isShortLived(pointer)) {
      temporary.store(pointer, offset, value);
    } else {
      semiStatic.store(pointer, offset, value);
    }
  }

  /** Changes a word of the dynamic area, through the barriers. */
  public void storeAt(int slot, long value) {
    if (isMarking) {
      semiStatic.marker.shade(words[slot]);
    }
    if (slot < base() && Words.isPointer(value)) {
      futureReferences.beforeStore(slot, value);
    }
    words[slot] = value;
  }

  /** Whether this heap can read what the word refers to. */
  public boolean canRead(long word) {
    return !isForeign(word)
        && !(Words.pointsInto(word, temporary.area()) && temporary.isReused(word));
  }

  private boolean isForeign(long word) {
    return Words.isPointer(word) && !Words.isStatic(word) && Words.heapId(word) != id();
  }

  /** Throws if the word points into another heap. */
  public void requireUsable(long word) {
    if (isForeign(word)) {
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

  /** As {@link #enter}, for a function that plain code may have called. */
  public long enterFromPlain() {
    long outer = enter();
    if (!Scope.isOpen(outer)) {
      scope |= Scope.UNHELD;
    }
    return outer;
  }

  /** Pops the free-cell stack and returns where the result now is. May collect. */
  public long leave(long result, long outer) {
    long own = scope;
    scope = outer;
    if (top - Scope.base(own) < exitWords && !Scope.isAged(own)) {
      return result;
    }
    return collector.atExit(own, result);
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
    return top - base() >= loopWords && top >= restsBelow;
  }

  /** Whether the semi-static area has work for the innermost scope. */
  public boolean wantsAttention() {
    return scope < attentionBelow;
  }

  /** Puts a term on the shadow stack, if marking needs to know of it. */
  public void hold(long term) {
    if (Words.pointsInto(term, semiStatic.area())) {
      shadowStack.push(term, Scope.depth(scope));
    }
  }

  /** Takes the running function's terms off the shadow stack. */
  public void releaseHeld() {
    shadowStack.release(Scope.depth(scope));
  }

  /** Whether an allocation has failed, or is about to, and no collection has made room since. */
  public boolean isExhausted() {
    return sizer.isExhausted() || sizer.isSqueezed() || semiStatic.isExhausted();
  }

  /** Whether a call from plain code should make room before it starts. */
  public boolean needsRoom() {
    return isCrowded || isExhausted();
  }

  /** Whether the running code is plain Java, whose scope the functions it calls must collect. */
  public boolean isOpen() {
    return Scope.isOpen(scope);
  }

  /** Where a language implementation takes its part in collections. */
  public ClientCollection client() {
    return collector.client();
  }

  public Collector collector() {
    return collector;
  }

  private void makeRoom(int wordCount) {
    if (mutator == null) {
      sizer.grow(wordCount);
    } else {
      mutator.makeRoom(wordCount);
    }
  }

  int id() {
    return Words.heapId(area);
  }

  void requestMarking() {
    attentionBelow = Scope.UNHELD;
  }

  int exitWords() {
    return exitWords;
  }

  void release() {
    collector.counters.noteReclaimed(top, 0);
    words = NO_WORDS;
    top = 0;
    limit = 0;
    scope = Scope.TOP_LEVEL;
    futureReferences.clear();
    rootTable.clear();
    semiStatic.clear();
    semiStatic.marker.roots.clear();
    temporary.clear();
    collector.releaseScratch();
  }
}
