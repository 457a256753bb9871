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
import dev.clp.internal.heap.policy.SemiStaticSizer;
import dev.clp.internal.heap.roots.FieldRoot;
import dev.clp.internal.heap.roots.RememberedSet;
import dev.clp.internal.heap.roots.Roots;
import dev.clp.internal.heap.roots.ShadowStack;
import dev.clp.internal.heap.roots.TemporaryRing;
import dev.clp.internal.heap.semistatic.Attachments;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.util.PairCache;
import dev.clp.internal.util.Scratch;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.lang.ref.WeakReference;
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
  /** Of a semi-static address, which counts words. */
  private static final int CHUNK_SHIFT = SemiStaticSizer.CHUNK_SHIFT + 1;

  private static final int IN_CHUNK = (1 << CHUNK_SHIFT) - 1;
  private static final int STATIC_CONS = (int) (Words.STATIC_AREA >>> Words.PREFIX_SHIFT);
  private static final int STATIC_BLOCK =
      Words.prefix(Words.termBlockPointer(Words.STATIC_AREA, 0));

  // The prefixes of this heap's black conses, for the list operations' one comparison.
  public final int dynamicCons;
  private final int semiStaticCons;

  // The same for its blocks of terms, for the vector operations.
  public final int dynamicBlock;
  private final int semiStaticBlock;
  private final int semiStaticAtom;

  // What hot paths use comes first, where the JIT reaches it with a one-byte offset.
  private final SemiStaticArea semiStatic;
  public final ShadowStack shadowStack;
  private final RememberedSet rememberedSet;
  private final Collector collector;
  private final TemporaryRing temporary;
  private final Attachments attachments;

  final Ownership ownership = new Ownership();
  final HeapNumbers.Claim claim;
  private final Policy policy;
  private final Counters counters;
  private final AreaResizer resizer;
  private final Roots roots;
  private final Safepoints safepoints;

  private Supply supply;
  private @Nullable Scratch scratch;
  private boolean hasBoxedReals;

  /**
   * The values of recent properties, by symbol and indicator. The property lists keep them alive.
   */
  public @Nullable PairCache properties;

  ExitReport.@Nullable Entry reportEntry;

  // For Heaps to find the current heap quickly.
  final WeakReference<Memory> weakSelf = new WeakReference<>(this);
  @Nullable Thread currentOn;
  int missedLookUps;

  Memory(HeapNumbers.Claim claim, HeapPolicy settings) {
    super(claim.number());
    int id = claim.number();
    this.claim = claim;
    this.dynamicCons = Words.prefix(area);
    this.semiStaticCons = Words.prefix(Words.semiStaticArea(id));
    this.dynamicBlock = Words.prefix(Words.termBlockPointer(area, 0));
    this.semiStaticBlock = Words.prefix(Words.termBlockPointer(Words.semiStaticArea(id), 0));

    this.semiStaticAtom = Words.prefix(Words.byteBlockPointer(Words.semiStaticArea(id), 0));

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
    this.attachments = semiStatic.attachments();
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

  public Attachments attachments() {
    return attachments;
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

  public Scratch scratch() {
    if (scratch == null) {
      scratch = new Scratch();
    }
    return scratch;
  }

  /** For a client with checks of its own to make in stress mode. */
  public boolean isStressed() {
    return policy.settings().stress();
  }

  public boolean isDynamicCons(long word) {
    return (int) (word >>> Words.PREFIX_SHIFT) == dynamicCons;
  }

  public boolean isDynamicBlock(long word) {
    return (int) (word >>> Words.PREFIX_SHIFT) == dynamicBlock;
  }

  public boolean isSemiStaticBlock(long word) {
    return (int) (word >>> Words.PREFIX_SHIFT) == semiStaticBlock;
  }

  public static boolean isStaticBlock(long word) {
    return Words.prefix(word) == STATIC_BLOCK;
  }

  /** Whether a semi-static cell of this heap can hold the word as it is. */
  public boolean suitsSemiStatic(long word) {
    return !Words.isPointer(word)
        || Words.pointsInto(word, semiStatic.area())
        || Words.isStatic(word);
  }

  /** The Java object or the annex that a term stands for, if it stands for any. */
  public @Nullable Object objectOf(long term) {
    if (Words.prefix(term) == semiStaticAtom) {
      return attachments.objectOf(term);
    }
    if (Words.isByteBlock(term)) {
      requireUsable(term);
    }
    return null;
  }

  public long loadFromDynamic(long pointer, int offset) {
    return words[(int) pointer + offset];
  }

  /** The array that holds a semi-static cell, at {@link #indexInChunk}. */
  public long[] chunkOf(long pointer) {
    return chunks[(int) pointer >>> CHUNK_SHIFT];
  }

  public static int indexInChunk(long pointer) {
    return (int) pointer & IN_CHUNK;
  }

  /** Reads a cons of any kind. */
  public long loadFromCons(long cons, int offset) {
    return (int) (cons >>> Words.PREFIX_SHIFT) == dynamicCons
        ? words[(int) cons + offset]
        : loadFromOtherCons(cons, offset);
  }

  /**
   * Reads a cons that is not dynamic. Each kind's case makes no call, so a caller keeps its
   * registers whichever kinds the program has.
   */
  public long loadFromOtherCons(long cons, int offset) {
    int prefix = (int) (cons >>> Words.PREFIX_SHIFT);
    if (prefix == semiStaticCons) {
      return chunks[(int) cons >>> CHUNK_SHIFT][((int) cons & IN_CHUNK) + offset];
    }
    return prefix == STATIC_CONS ? StaticArea.load((int) cons + offset) : load(cons, offset);
  }

  /** Reads a word of the object behind a pointer of any kind. */
  public long load(long pointer, int offset) {
    int address = Words.address(pointer) + offset;
    if (Words.pointsInto(pointer, area)) {
      return words[address];
    }
    if (Words.pointsInto(pointer, temporary.area())) {
      return temporary.load(pointer, offset);
    }
    if (Words.isStatic(pointer)) {
      return StaticArea.load(address);
    }
    requireUsable(pointer);
    return semiStatic.load(pointer, offset);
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

  @OutOfLine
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
    if (isMarking || (slot < (int) scope && Words.isPointer(value))) {
      beforeStore(slot, value);
    }
    words[slot] = value;
  }

  private void beforeStore(int slot, long value) {
    if (isMarking) {
      semiStatic.marker().shade(words[slot]);
    }
    if (slot < base() && Words.isPointer(value)) {
      rememberedSet.beforeStore(slot, value);
    }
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
    scope = (outer | Scope.BELOW_DEPTH) + 1 + top;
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
    if (top - (int) own < exitWords && (own & Scope.AGED) == 0) {
      return result;
    }
    return collector.atExit(own, result);
  }

  /** As {@link #leave}, and may start marking. */
  public long leaveOrMark(long result, long outer) {
    long own = scope;
    if (top - (int) own < markingExitWords && (own & Scope.AGED) == 0) {
      scope = outer;
      return result;
    }
    return leaveAndMark(result, outer);
  }

  @OutOfLine
  private long leaveAndMark(long result, long outer) {
    boolean wanted = wantsSafepoint();
    long moved = leave(result, outer);
    if (wanted) {
      safepoints.afterReturn(moved);
    }
    return moved;
  }

  /** Pushes an open scope over {@code own} for a call to plain Java code. */
  public void callOut(long own) {
    scope = Scope.callOut(own, top);
  }

  /** Puts a term on the shadow stack for the running function, if marking needs to know of it. */
  public void hold(long term) {
    if (Words.pointsInto(term, semiStatic.area())) {
      shadowStack.pushAtDepth(term, Scope.depth(scope));
    }
  }

  /** Takes the running function's terms off the shadow stack. */
  public void releaseHeld() {
    shadowStack.releaseDepth(Scope.depth(scope));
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
    scratch = null;
    properties = null;
    semiStatic.clear();
    collector.releaseScratch();
  }
}
