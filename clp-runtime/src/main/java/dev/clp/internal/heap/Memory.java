package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.heap.dynamic.AreaResizer;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.dynamic.Supply;
import dev.clp.internal.heap.plan.Collector;
import dev.clp.internal.heap.plan.Safepoints;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.roots.FieldRoot;
import dev.clp.internal.heap.roots.RememberedSet;
import dev.clp.internal.heap.roots.Roots;
import dev.clp.internal.heap.roots.ShadowStack;
import dev.clp.internal.heap.roots.TemporaryRing;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * One heap as its clients see it. It puts the heap's parts together, and adds what needs several of
 * them: reading and writing through a pointer of any kind, and entering and leaving scopes. Woven
 * code passes it from call to call as a hidden parameter.
 *
 * <p>The invariant that everything rests on (Oda, "A Memory Management Method for List Processing
 * on C Language", section 3.3): a cell at or above a scope's base is referred to only by locals of
 * that scope's function and its callees, by cells at or above the base, and by the {@link Roots}.
 *
 * <p>Only the methods that say so collect. Only the thread that owns the heap may call any.
 */
public final class Memory extends DynamicArea {
  // The prefixes of this heap's black conses, for the list operations' one comparison.
  private final int dynamicCons;
  private final int semiStaticCons;

  // The same for its blocks of terms, for the vector operations.
  private final int dynamicBlock;
  private final int semiStaticBlock;

  // What hot paths use comes first, where the JIT reaches it with a one-byte offset.
  private final SemiStaticArea semiStatic;
  private final ShadowStack shadowStack;
  private final RememberedSet rememberedSet;
  private final Collector collector;
  private final TemporaryRing temporary;

  final Ownership ownership = new Ownership();
  final HeapNumbers.Claim claim;
  private final Policy policy;
  private final Counters counters;
  private final AreaResizer resizer;
  private final Roots roots;
  private final Safepoints safepoints;

  private Supply supply;
  private boolean hasBoxedReals;

  ExitReport.@Nullable Entry reportEntry;

  Memory(HeapNumbers.Claim claim, HeapPolicy settings) {
    super(claim.number());
    int id = claim.number();
    this.claim = claim;
    this.dynamicCons = Words.prefix(area);
    this.semiStaticCons = Words.prefix(Words.semiStaticArea(id));
    this.dynamicBlock = Words.prefix(Words.termBlockPointer(area, 0));
    this.semiStaticBlock = Words.prefix(Words.termBlockPointer(Words.semiStaticArea(id), 0));

    RootSet rootSet = new RootSet();
    this.policy = Policy.of(settings, this, Runtime.getRuntime().maxMemory());
    this.counters = new Counters(id);
    this.resizer = new AreaResizer(this, policy);
    this.semiStatic = new SemiStaticArea(this, resizer, rootSet, policy, counters);
    this.roots = new Roots(rootSet, this, semiStatic, settings.temporaryCells());
    this.collector = new Collector(this, resizer, semiStatic, roots, policy, counters);
    this.safepoints = new Safepoints(this, semiStatic, roots, collector, policy);

    this.rememberedSet = roots.rememberedSet;
    this.shadowStack = roots.shadowStack;
    this.temporary = roots.temporary;
    this.supply = resizer;
    counters.measure(this, semiStatic, temporary);
  }

  /** The calling thread's heap, made on first use. */
  public static Memory current() {
    return Heaps.current();
  }

  public SemiStaticArea semiStatic() {
    return semiStatic;
  }

  public TemporaryRing temporary() {
    return temporary;
  }

  public Roots roots() {
    return roots;
  }

  public Policy policy() {
    return policy;
  }

  public Counters counters() {
    return counters;
  }

  public AreaResizer resizer() {
    return resizer;
  }

  public Collector collector() {
    return collector;
  }

  public Safepoints safepoints() {
    return safepoints;
  }

  /** For a client with checks of its own to make in stress mode. */
  public boolean isStressed() {
    return policy.settings().stress();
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

  /** Throws unless the object behind a pointer can be changed on this heap. */
  public void requireChangeable(long pointer) {
    if (Words.isStatic(pointer)) {
      throw new UnsupportedOperationException(
          "A static cell cannot be changed. It probably belongs to a static final @Term field,"
              + " which is a constant shared by all threads: change a copy, or drop the final.");
    }
    requireUsable(pointer);
  }

  /**
   * After this, so many stores of terms that need no copy cannot fail for want of stack or memory.
   */
  public void prepareStores(int count) {
    rememberedSet.reserve(count);
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
  }

  private void storeElsewhere(long pointer, int offset, long value) {
    requireChangeable(pointer);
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
      semiStatic.marker().shade(words[slot]);
    }
    if (slot < base() && Words.isPointer(value)) {
      rememberedSet.beforeStore(slot, value);
    }
    words[slot] = value;
  }

  /**
   * Whether a term can be stored in the place of a root, which may have none yet, with no barrier.
   */
  boolean isCovered(@Nullable FieldRoot root, long term) {
    if (!Words.pointsInto(term, area)) {
      requireUsable(term);
      return !Words.isInHeap(term);
    }
    return root != null
        && root.heapId() == heapId()
        && root.stamp() > Math.min(Words.address(term), base());
  }

  /** Whether this heap can read what the word refers to. */
  public boolean canRead(long word) {
    return !isForeign(word)
        && !(Words.pointsInto(word, temporary.area()) && temporary.isReused(word));
  }

  private boolean isForeign(long word) {
    return Words.isInHeap(word) && Words.heapId(word) != heapId();
  }

  @Override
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

  /** Pushes the free-cell stack and returns the entry below, for {@link #leave}. */
  public long enter() {
    long outer = scope;
    scope = Scope.nested(outer, top);
    return outer;
  }

  /** As {@link #enter}, for a function that plain code may have called. */
  public long enterFromPlain() {
    long outer = scope;
    scope = Scope.nested(outer, top) | (Scope.isOpen(outer) ? 0 : Scope.MARKING_BARRED);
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

  /** A heap with this one's number and settings and no cells, to be a worker's view of it. */
  public Memory newView() {
    return new Memory(claim, policy.settings());
  }

  /** Chooses where allocation gets room. That is the {@link #resizer} unless the heap is shared. */
  public void setSupply(Supply supply) {
    this.supply = supply;
  }

  /** The top, or for a worker's view that of the whole area. */
  public int wordsInUse() {
    return supply.wordsInUse();
  }

  @Override
  protected void makeRoom(int wordCount) {
    supply.makeRoom(wordCount);
  }

  /** Lets go of all memory, and keeps the statistics. */
  void release() {
    counters.pauses.begin();
    counters.notePeak(top);
    clear();
    roots.all.clear();
    semiStatic.clear();
    collector.releaseScratch();
  }
}
