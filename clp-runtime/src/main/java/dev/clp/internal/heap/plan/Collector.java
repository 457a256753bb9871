package dev.clp.internal.heap.plan;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.copy.Crew;
import dev.clp.internal.copy.HelperThreads;
import dev.clp.internal.heap.core.Generations;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.dynamic.AreaResizer;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.heap.dynamic.Compactor;
import dev.clp.internal.heap.dynamic.CopyingCollector;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.roots.Roots;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.heap.stats.Counters;
import dev.clp.internal.word.JavaMemory;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs the collections of dynamic cells that the {@link Policy} asks for. Any of them may move
 * cells.
 *
 * <p>At function exit this is the paper's GC-3 (section 3.4). Loops, which the paper cannot
 * collect, are generational: a minor collection takes the nursery, the cells made since the last
 * one, and raises the scope's base over the survivors; a major one takes the whole scope. Plain
 * Java code that keeps calling list functions is treated as a loop too, and at top level its major
 * collection is the paper's GC-2. {@link Safepoints} adds GC-1.
 *
 * <p>A collection can fail for want of stack or memory only before it has moved a cell. Its caller
 * would otherwise be left with locals that it has not read back.
 */
public final class Collector {
  private final DynamicArea area;
  private final Generations generations;
  private final AreaResizer resizer;
  private final SemiStaticArea semiStatic;
  private final Roots roots;
  private final Policy policy;
  private final Counters counters;
  private final ClientCollection client;
  private final long[][] resultRoot = {new long[1]};

  /** The collections that have moved or freed cells. */
  long completed;

  private @Nullable Compactor compactor;
  private @Nullable CopyingCollector copying;

  public Collector(
      DynamicArea area,
      AreaResizer resizer,
      SemiStaticArea semiStatic,
      Roots roots,
      Policy policy,
      Counters counters) {
    this.area = area;
    this.generations = area.generations();
    this.resizer = resizer;
    this.semiStatic = semiStatic;
    this.roots = roots;
    this.policy = policy;
    this.counters = counters;
    this.client = new ClientCollection(roots.all, policy);
    int copyThreads = policy.settings().copyThreads();
    if (copyThreads > 0) {
      this.copying = newCopying(new HelperThreads(copyThreads));
    }
  }

  public ClientCollection client() {
    return client;
  }

  /** Makes a collector that copies this heap with the given crew, for {@link #useCopying}. */
  public CopyingCollector newCopying(Crew crew) {
    return new CopyingCollector(area, roots.all, client, policy, counters, crew);
  }

  /** Chooses who collects the whole area, null for the compactor, and returns the last choice. */
  public @Nullable CopyingCollector useCopying(@Nullable CopyingCollector chosen) {
    CopyingCollector previous = copying;
    copying = chosen;
    return previous;
  }

  /** Collects a scope that has just been popped, and returns where its result now is. */
  @OutOfLine
  public long atExit(long scope, long result) {
    int floor = generations.floor(scope);
    if (!policy.collectsAtExit(scope, floor)) {
      return result;
    }
    if (!isRooted(floor, result)) {
      discard(floor);
      return result;
    }
    int liveLimit = policy.liveLimitAtExit(floor);
    return liveLimit == Policy.SKIP ? result : compactAtExit(floor, result, liveLimit);
  }

  /** Collects the innermost scope at a back edge, or for the plain code that owns it. */
  @OutOfLine
  public void inLoop(long[][] locals) {
    if (policy.isMajorDue(area.scope())) {
      major(locals);
    } else if (area.top() > area.base()) {
      minor(locals, policy.liveLimitInLoop());
    }
  }

  /** Collects all of the innermost scope. */
  public void major(long[][] locals) {
    major(area.floor(), locals, false);
  }

  /** Makes all the innermost scope's cells old, so that stores among them need no remembering. */
  public void promoteAll() {
    long scope = area.scope();
    if (!Scope.isAged(scope)) {
      generations.reserve(scope);
      generations.set(scope, area.base(), policy.nextMajorAt(area.base()));
    }
    raiseBase();
  }

  /** Throws {@link IllegalStateException} at the first fault in the heap. */
  public void verify() {
    HeapVerifier.verify(area, semiStatic, roots);
  }

  /** For a heap that is closed. */
  public void releaseScratch() {
    compactor = null;
    copying = null;
  }

  /** Collects the nursery, which must not be empty. What is not freed grows old. */
  void minor(long[][] locals, int liveLimit) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    int floor = area.floor();
    generations.reserve(area.scope());
    if (liveLimit != Policy.SKIP) {
      collect(Collection.LOOP, area.base(), locals, liveLimit, floor);
    }
    promoteAll();
    policy.afterMinor(floor);
  }

  /**
   * Collects from a floor up, and makes that the innermost scope's floor.
   *
   * @param isThorough whether to free the cells of dead holders however few they may be
   */
  void major(int floor, long[][] locals, boolean isThorough) {
    if (area.top() == floor) {
      return;
    }
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    generations.reserve(area.scope());
    generations.set(area.scope(), floor, area.top());
    if (client.hasPass()) {
      raiseBase();
      client.runPass(floor, locals);
    }
    collectWholeScope(floor, locals);
    collectDeadHolders(floor, locals, isThorough);
    generations.set(area.scope(), floor, policy.nextMajorAt(floor));
    if (floor == 0) {
      resizer.afterWholeCollection();
    }
  }

  /**
   * Collects the cells of the plain code that called the running function together with the
   * function's own, which they then are. That is safe because plain code holds no terms.
   *
   * @return the entry that the function must now restore when it leaves
   */
  long adoptCaller(long[][] locals, long outer) {
    int outerFloor = generations.floor(outer);
    major(outerFloor, locals, false);
    generations.set(outer, outerFloor, policy.nextMajorAt(outerFloor));
    return Scope.aged(outer, outerFloor);
  }

  private boolean isRooted(int floor, long result) {
    return (Words.pointsInto(result, area.area()) && Words.address(result) >= floor)
        || roots.all.mayPointAbove(floor)
        || client.isWatching();
  }

  private long compactAtExit(int floor, long result, int liveLimit) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    resultRoot[0][0] = result;
    if (!collect(Collection.FUNCTION_EXIT, floor, resultRoot, liveLimit, area.base())) {
      policy.schedule().noteAvoidedExit();
    }
    return resultRoot[0][0];
  }

  private void collectWholeScope(int floor, long[][] locals) {
    Collection kind = floor == 0 ? Collection.WHOLE_AREA : Collection.LOOP;
    collect(kind, floor, locals, Policy.NO_LIMIT, floor);
    raiseBase();
  }

  /** Collects again after Java has, if the last collection may have kept cells for dead holders. */
  private void collectDeadHolders(int floor, long[][] locals, boolean isThorough) {
    try {
      boolean collectsJava =
          roots.fields.tookWeakRoot()
              && (isThorough
                  || area.isExhausted()
                  || policy.deadHolders().maySaveDynamicCells(floor, JavaMemory.usedBytes()));
      if (collectsJava) {
        System.gc();
        collectWholeScope(floor, locals);
      }
      policy.deadHolders().afterMajor(collectsJava);
    } catch (VirtualMachineError e) {
      // The first collection stands.
    }
  }

  /** Returns whether the region was collected, or marking gave up. */
  @OutOfLine
  private boolean collect(
      Collection kind, int base, long[][] locals, int liveLimit, int keepBelow) {
    int topBefore = area.top();
    long startNanos = begin();
    boolean copied = kind == Collection.WHOLE_AREA && copying != null && copying.collect(locals);
    boolean ran = copied || compactor().compact(base, locals, liveLimit, keepBelow);
    policy.afterMarking(base, topBefore, copied ? area.top() : compactor().markedWords());
    end(kind, startNanos, base, topBefore, ran);
    return ran;
  }

  private void discard(int floor) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    int topBefore = area.top();
    long startNanos = begin();
    compactor().discard(floor);
    policy.afterDiscarding(floor, topBefore);
    end(Collection.FUNCTION_EXIT, startNanos, floor, topBefore, true);
  }

  private long begin() {
    if (policy.checksHeapOf(area.top() + semiStatic.usedWords())) {
      verify();
    }
    counters.pauses.begin();
    return System.nanoTime();
  }

  @OutOfLine
  private void end(Collection kind, long startNanos, int base, int topBefore, boolean ran) {
    completed++;
    counters.pauses.end();
    int regionWords = topBefore - base;
    resizer.afterCollection();
    // Copying rounds sizes up, so the top may have risen.
    double reclaimedShare = (double) Math.max(0, topBefore - area.top()) / Math.max(1, regionWords);
    counters.notePeak(topBefore);
    try {
      counters.noteCollection(kind, ran, System.nanoTime() - startNanos, reclaimedShare);
      semiStatic.marker().step(policy.stepCellsAfterCollection(regionWords));
    } catch (VirtualMachineError e) {
      // An event or a step that is left out does no harm.
    }
  }

  /** The scope's row in the generations must have been set. */
  private void raiseBase() {
    area.resume(Scope.aged(area.scope(), area.top()));
  }

  /** Made on first use, since a short program may never collect. */
  private Compactor compactor() {
    if (compactor == null) {
      compactor = new Compactor(area, roots.all, client, policy);
    }
    return compactor;
  }
}
