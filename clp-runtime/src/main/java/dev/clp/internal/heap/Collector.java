package dev.clp.internal.heap;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Decides, at each point where a scope may be collected, whether to do so and from what address.
 * Every public method here may move cells.
 *
 * <p>At function exit this is the paper's GC-3 (section 3.4). Loops, which the paper cannot
 * collect, are generational: a minor collection takes the cells made since the last one and raises
 * the scope's base over the survivors; a major one takes the whole scope, each time it has doubled.
 * Plain Java code that keeps calling list functions is treated as a loop too, and at top level its
 * major collection is the paper's GC-2.
 */
public final class Collector {
  /** Stress mode collects and verifies in full only up to this size, to stay linear above it. */
  private static final int STRESS_WORDS = 2048;

  private static final long[][] NO_LOCALS = {};

  private final Memory memory;
  private final Generations generations = new Generations();
  private final ExaminedRegions examined = new ExaminedRegions();
  private final DeadHolders deadHolders;
  private final long[][] resultRoot = {new long[1]};
  private @Nullable Compactor compactor;

  final Counters counters = new Counters();

  /** The chances to recover that have come up since an allocation last failed. */
  private long recoveryChances;

  Collector(Memory memory) {
    this.memory = memory;
    this.deadHolders = new DeadHolders(memory);
  }

  /** Collects a scope that has just been popped, and returns where its result now is. */
  long atExit(long scope, long result) {
    int floor = generations.floor(scope);
    int scopeWords = memory.top - floor;
    if (scopeWords == 0) {
      return result;
    }
    boolean rooted = isRooted(floor, result);
    boolean thorough = memory.isStressed() && scopeWords <= STRESS_WORDS;
    if (rooted
        && !thorough
        && !examined.isWorthMarking(floor, scopeWords, memory.sizer.roomWords())) {
      return result;
    }
    long start = begin();
    resultRoot[0][0] = result;
    boolean ran = true;
    if (rooted) {
      int maxLiveWords = thorough ? Compactor.NEVER_GIVE_UP : maxLiveWords(scopeWords);
      ran = compactor().compact(floor, resultRoot, maxLiveWords, memory.base());
    } else {
      compactor().lowerTop(floor);
    }
    end(Collection.FUNCTION_EXIT, start, floor, scopeWords, ran);
    return resultRoot[0][0];
  }

  /** Collects the innermost scope at a back edge, or for the plain code that owns it. */
  public void inLoop(long[][] locals) {
    long scope = memory.scope;
    int floor = generations.floor(scope);
    if (isMajorDue(scope)) {
      major(floor, locals);
    } else if (memory.top > memory.base()) {
      minor(floor, locals);
    }
  }

  /**
   * As {@link #inLoop(long[][])}, for a function that plain code may have called. Plain code holds
   * no terms, so when its scope is due as well, the function takes that scope's cells over.
   *
   * @return the entry that the function must now restore when it leaves
   */
  public long inLoop(long[][] locals, long outer) {
    long scope = memory.scope;
    int outerFloor = generations.floor(outer);
    if (Scope.isOpen(outer)
        && outerFloor < generations.floor(scope)
        && isMajorDue(scope)
        && (isMajorDue(outer) || !Scope.isAged(outer))) {
      major(outerFloor, locals);
      generations.set(outer, outerFloor, memory.sizer.nextMajorAt(outerFloor));
      return Scope.aged(outer, outerFloor);
    }
    inLoop(locals);
    return outer;
  }

  /** Collects all of the innermost scope, which must be open. */
  public void collectOpenScope() {
    deadHolders.expectSome();
    major(generations.floor(memory.scope), NO_LOCALS);
  }

  /**
   * Whether to try to make room in an exhausted heap now. If the cells really are live, each try
   * marks them all, so the tries grow rarer.
   */
  public boolean shouldRecover() {
    return Long.bitCount(++recoveryChances) == 1;
  }

  void onExhaustion() {
    recoveryChances = 0;
  }

  void releaseScratch() {
    compactor = null;
  }

  private boolean isRooted(int floor, long result) {
    return (Words.pointsInto(result, memory.area()) && Words.address(result) >= floor)
        || memory.futureReferences.hasEntriesAbove(floor)
        || memory.rootTable.hasEntriesAbove(floor);
  }

  /** Close to the heap's limit, any garbage is worth having. */
  private int maxLiveWords(int scopeWords) {
    if (scopeWords > memory.sizer.roomWords()) {
      return Compactor.NEVER_GIVE_UP;
    }
    return (int) (scopeWords * (1 - memory.policy.minGarbageRatio()));
  }

  private boolean isMajorDue(long scope) {
    return generations.isMajorDue(scope, memory.top)
        || memory.isExhausted()
        || (memory.isStressed() && memory.top - generations.floor(scope) <= STRESS_WORDS);
  }

  /** Young cells that are mostly live, or were just marked by a callee, grow old unmoved. */
  private void minor(int floor, long[][] locals) {
    long scope = memory.scope;
    int base = memory.base();
    int youngWords = memory.top - base;
    generations.reserve(scope);
    if (memory.isStressed() && youngWords <= STRESS_WORDS) {
      collect(Collection.LOOP, base, locals, Compactor.NEVER_GIVE_UP, floor);
    } else if (examined.isWorthMarking(base, youngWords, memory.sizer.roomWords())) {
      collect(Collection.LOOP, base, locals, maxLiveWords(youngWords), floor);
    }
    examined.merge(floor);
    if (!Scope.isAged(scope)) {
      generations.set(scope, floor, memory.sizer.nextMajorAt(floor));
    }
    memory.scope = Scope.aged(scope, memory.top);
  }

  private void major(int floor, long[][] locals) {
    long scope = memory.scope;
    if (memory.top == floor) {
      return;
    }
    generations.reserve(scope);
    Collection kind = floor == 0 ? Collection.WHOLE_AREA : Collection.LOOP;
    collect(kind, floor, locals, Compactor.NEVER_GIVE_UP, floor);
    memory.scope = Scope.aged(scope, memory.top);
    generations.set(scope, floor, memory.top);
    if (deadHolders.flush(floor)) {
      collect(kind, floor, locals, Compactor.NEVER_GIVE_UP, floor);
      memory.scope = Scope.aged(scope, memory.top);
      deadHolders.afterFlush();
    }
    generations.set(scope, floor, memory.sizer.nextMajorAt(floor));
    if (floor == 0) {
      memory.sizer.afterWholeCollection();
    }
  }

  private void collect(
      Collection kind, int base, long[][] locals, int maxLiveWords, int keepBelow) {
    int regionWords = memory.top - base;
    long start = begin();
    boolean ran = compactor().compact(base, locals, maxLiveWords, keepBelow);
    end(kind, start, base, regionWords, ran);
  }

  private long begin() {
    StackProbe.ensureHeadroom();
    if (memory.isStressed() && memory.top <= STRESS_WORDS) {
      HeapVerifier.verify(memory);
    }
    return System.nanoTime();
  }

  private void end(Collection kind, long startNanos, int base, int regionWords, boolean ran) {
    int topBefore = base + regionWords;
    examined.record(base, memory.top);
    memory.sizer.afterCollection(topBefore);
    counters.noteReclaimed(topBefore, memory.top);
    double reclaimedShare = (double) (topBefore - memory.top) / regionWords;
    counters.noteCollection(kind, ran, System.nanoTime() - startNanos, reclaimedShare);
  }

  private Compactor compactor() {
    if (compactor == null) {
      compactor = new Compactor(memory);
    }
    return compactor;
  }
}
