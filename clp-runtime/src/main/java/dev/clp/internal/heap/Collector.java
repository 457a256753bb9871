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
 * major collection is the paper's GC-2. {@link MarkingPoints} adds GC-1.
 */
public final class Collector {
  /** Stress mode collects and verifies in full only up to this size, to stay linear above it. */
  static final int STRESS_WORDS = 2048;

  /** Up to this limit on depth, the limit itself bounds how often a result is marked. */
  private static final int SHALLOW_DEPTH = 16;

  private final Memory memory;
  private final Generations generations = new Generations();
  private final ExaminedRegions examined = new ExaminedRegions();
  private final long[][] resultRoot = {new long[1]};
  private @Nullable Compactor compactor;
  private @Nullable CopyingCollector copying;

  private final Pacer pacer;
  final Recovery recovery = new Recovery();
  final DeadHolders deadHolders;
  final MarkingPoints markingPoints;
  private final ClientCollection client;
  final Counters counters = new Counters();

  Collector(Memory memory) {
    this.memory = memory;
    this.pacer = new Pacer(memory);
    this.deadHolders = new DeadHolders(memory);
    this.markingPoints = new MarkingPoints(memory, this);
    this.client = new ClientCollection(memory);
    if (memory.policy.copyThreads() > 0) {
      this.copying = CopyingCollector.withHelpers(memory);
    }
  }

  /** Chooses who collects the whole area, null for the compactor, and returns the last choice. */
  public @Nullable CopyingCollector useCopying(@Nullable CopyingCollector chosen) {
    CopyingCollector previous = copying;
    copying = chosen;
    return previous;
  }

  public ClientCollection client() {
    return client;
  }

  public MarkingPoints markingPoints() {
    return markingPoints;
  }

  /** Collects a scope that has just been popped, and returns where its result now is. */
  long atExit(long scope, long result) {
    int floor = generations.floor(scope);
    int scopeWords = memory.top - floor;
    if (scopeWords < Math.max(1, memory.exitWords())
        || (Scope.depth(scope) > memory.policy.maxDepth() && !memory.isStressed())) {
      return result;
    }
    boolean rooted = isRooted(floor, result);
    boolean thorough = memory.isStressed() && scopeWords <= STRESS_WORDS;
    if (rooted && !thorough && !isWorthMarkingAtExit(floor, scopeWords)) {
      return result;
    }
    long start = begin();
    resultRoot[0][0] = result;
    boolean ran = true;
    if (rooted) {
      int maxLiveWords = thorough ? Compactor.NEVER_GIVE_UP : maxLiveWords(scopeWords);
      ran = compactor().compact(floor, resultRoot, maxLiveWords, memory.base());
    } else {
      compactor().discard(floor);
    }
    end(Collection.FUNCTION_EXIT, start, floor, scopeWords, ran);
    if (rooted) {
      pacer.earnRest(compactor().markedWords());
    } else {
      pacer.placeEnd();
    }
    if (!ran) {
      markingPoints.noteAvoided();
    }
    return resultRoot[0][0];
  }

  /** Collects the innermost scope at a back edge, or for the plain code that owns it. */
  public void inLoop(long[][] locals) {
    if (isMajorDue(memory.scope)) {
      major(locals);
    } else {
      minor(locals, false);
    }
  }

  /**
   * For a function that plain code may have called. Plain code holds no terms, so when its scope is
   * due as well as the function's, the function takes its cells over and collects both.
   *
   * @return the entry that the function must now restore when it leaves
   */
  long adoptIfDue(long[][] locals, long outer) {
    int outerFloor = generations.floor(outer);
    if (!Scope.isOpen(outer)
        || outerFloor == floor()
        || !isMajorDue(memory.scope)
        || (Scope.isAged(outer) && !isMajorDue(outer))) {
      return outer;
    }
    major(outerFloor, locals);
    generations.set(outer, outerFloor, memory.sizer.nextMajorAt(outerFloor));
    return Scope.aged(outer, outerFloor);
  }

  void onExhaustion() {
    recovery.begin();
    pacer.endRest();
  }

  /** All the dynamic words that the heap has ever handed out. */
  long allocatedWords() {
    return counters.reclaimedWords + memory.top;
  }

  void releaseScratch() {
    compactor = null;
    copying = null;
  }

  /** Where the innermost scope's cells begin, old ones included. */
  int floor() {
    return generations.floor(memory.scope);
  }

  /**
   * Collects the innermost scope's young cells. Unless it must be thorough, cells that are mostly
   * live, or that a callee has just marked, grow old unmoved.
   */
  void minor(long[][] locals, boolean thorough) {
    long scope = memory.scope;
    int floor = floor();
    int base = memory.base();
    int youngWords = memory.top - base;
    if (youngWords == 0) {
      return;
    }
    generations.reserve(scope);
    if (thorough || (memory.isStressed() && youngWords <= STRESS_WORDS)) {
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

  /** Makes all the innermost scope's cells old, after stores among them that had no barrier. */
  void ageAll() {
    int floor = floor();
    generations.reserve(memory.scope);
    if (!Scope.isAged(memory.scope)) {
      generations.set(memory.scope, floor, memory.sizer.nextMajorAt(floor));
    }
    memory.scope = Scope.aged(memory.scope, memory.top);
  }

  /** Collects all of the innermost scope. */
  void major(long[][] locals) {
    major(floor(), locals);
  }

  void report(Collection kind, boolean ran, long nanos, double reclaimedShare) {
    counters.noteCollection(kind, ran, nanos, reclaimedShare);
    FlightEvents.collected(memory, kind, ran, nanos, reclaimedShare);
  }

  private void major(int floor, long[][] locals) {
    long scope = memory.scope;
    if (memory.top == floor) {
      return;
    }
    generations.reserve(scope);
    generations.set(scope, floor, memory.top);
    client.beforeMajor(floor, locals);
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

  private boolean isRooted(int floor, long result) {
    return (Words.pointsInto(result, memory.area()) && Words.address(result) >= floor)
        || memory.futureReferences.hasEntriesAbove(floor)
        || memory.rootTable.hasEntriesAbove(floor)
        || memory.temporary.mayPointAbove(floor)
        || memory.pins.hasEntriesAbove(floor)
        || client.watcher() != null;
  }

  private boolean isWorthMarkingAtExit(int floor, int scopeWords) {
    if (memory.top < memory.restsBelow) {
      return false;
    }
    return (memory.policy.maxDepth() <= SHALLOW_DEPTH && !memory.isStressed())
        || examined.isWorthMarking(floor, scopeWords, memory.sizer.roomWords());
  }

  /** Close to the heap's limit, any garbage is worth having. */
  private int maxLiveWords(int scopeWords) {
    if (scopeWords > memory.sizer.roomWords()) {
      return Compactor.NEVER_GIVE_UP;
    }
    return (int) (scopeWords * (1 - memory.policy.minGarbageRatio()));
  }

  /** What a rest has piled up does not count, since a minor collection may well free it. */
  private boolean isMajorDue(long scope) {
    return generations.isMajorDue(scope, memory.top - pacer.restWords())
        || memory.sizer.isExhausted()
        || (memory.isStressed() && memory.top - generations.floor(scope) <= STRESS_WORDS);
  }

  private void collect(
      Collection kind, int base, long[][] locals, int maxLiveWords, int keepBelow) {
    int regionWords = memory.top - base;
    long start = begin();
    boolean copied =
        copying != null
            && kind == Collection.WHOLE_AREA
            && copying.collect(client.withKeptTerms(locals));
    boolean ran = copied || compactor().compact(base, locals, maxLiveWords, keepBelow);
    end(kind, start, base, regionWords, ran);
    pacer.earnRest(copied ? memory.top : compactor().markedWords());
  }

  private long begin() {
    StackProbe.ensureHeadroom();
    if (memory.isStressed() && memory.top + memory.semiStatic.usedWords() <= STRESS_WORDS) {
      HeapVerifier.verify(memory);
    }
    return System.nanoTime();
  }

  private void end(Collection kind, long startNanos, int base, int regionWords, boolean ran) {
    int topBefore = base + regionWords;
    examined.record(base, memory.top);
    memory.sizer.afterCollection(topBefore);
    counters.noteReclaimed(topBefore, memory.top);
    // Copying rounds sizes up, so the top may have risen.
    double reclaimedShare = (double) Math.max(0, topBefore - memory.top) / Math.max(1, regionWords);
    report(kind, ran, System.nanoTime() - startNanos, reclaimedShare);
    // So that a cycle ends, and its barrier with it, though the program makes only dynamic cells.
    memory.semiStatic.marker.step(Math.min(memory.policy.markStep(), regionWords));
  }

  private Compactor compactor() {
    if (compactor == null) {
      compactor = new Compactor(memory);
    }
    return compactor;
  }
}
