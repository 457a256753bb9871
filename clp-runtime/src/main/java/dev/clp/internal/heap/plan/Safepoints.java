package dev.clp.internal.heap.plan;

import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.heap.policy.SafepointSchedule;
import dev.clp.internal.heap.policy.SafepointSchedule.State;
import dev.clp.internal.heap.roots.Roots;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.word.JavaMemory;
import dev.clp.internal.word.OutOfLine;

/**
 * The points at which every live term is known, the callers' through the shadow stack. Besides
 * collecting their own scope, they start the semi-static area's cycles (GC-1) and recover from a
 * full heap. {@link SafepointSchedule} has the states that say which, and the steps between them.
 *
 * <p>A safepoint may take several steps. Once one has moved cells, a later one that runs out of
 * stack or memory is only put off, since the function must get to read its locals back.
 */
public final class Safepoints {
  private enum Occasion {
    LOOP,
    AFTER_PLAIN_CALL,
    REQUEST
  }

  // Initialises the enum now. A class that overflows the stack in its initialiser is lost for good.
  @SuppressWarnings("unused")
  private static final Occasion FIRST = Occasion.LOOP;

  private static final long NEVER_FAILS = -1;
  private static final long[][] NO_LOCALS = {};

  private final HeapState heap;
  private final SemiStaticArea semiStatic;
  private final IncrementalMarker marker;
  private final Roots roots;
  private final Collector collector;
  private final Policy policy;
  private final SafepointSchedule schedule;
  private final long[][] resultRoot = {new long[1]};

  public Safepoints(
      HeapState heap, SemiStaticArea semiStatic, Roots roots, Collector collector, Policy policy) {
    this.heap = heap;
    this.semiStatic = semiStatic;
    this.marker = semiStatic.marker();
    this.roots = roots;
    this.collector = collector;
    this.policy = policy;
    this.schedule = policy.schedule();
  }

  /** At a back edge or the start of a catch block. May move cells. */
  public void inLoop(long[][] locals) {
    run(Occasion.LOOP, locals, collector.completed);
  }

  /**
   * As {@link #inLoop(long[][])}, in a function that plain code may have called.
   *
   * @return the entry that the function must now restore when it leaves
   */
  public long inLoop(long[][] locals, long outer) {
    boolean adopts = heap.isDue() && policy.adoptsCaller(outer);
    long restored = adopts ? collector.adoptCaller(locals, outer) : outer;
    run(Occasion.LOOP, locals, adopts ? NEVER_FAILS : collector.completed);
    return restored;
  }

  /** After a function has returned to a list function, whose terms are on the shadow stack. */
  @OutOfLine
  public void afterReturn(long result) {
    if (schedule.state() == State.CYCLE_REQUESTED) {
      resultRoot[0][0] = result;
      startCycle(resultRoot);
      schedule.unwindFromThisScope();
    }
  }

  /** Before a call from plain code, whose scope must be the innermost. May move cells. */
  public void beforePlainCall() {
    if (heap.isExhausted()) {
      inLoop(NO_LOCALS);
    } else {
      collector.major(NO_LOCALS);
    }
    policy.beforePlainCall();
  }

  /** After a call from plain code, whose scope must be the innermost. May move cells. */
  public void afterPlainCall() {
    run(Occasion.AFTER_PLAIN_CALL, NO_LOCALS, NEVER_FAILS);
  }

  /** Soon after a {@code catch (HeapFullException)}. May move cells. */
  public void afterHandler(long[][] locals) {
    if (schedule.takeRecoveryAfterHandler()) {
      collectEverything(locals);
    }
  }

  /** Frees all that can be freed from here, with no regard for the pause. May move cells. */
  public void collectEverything(long[][] locals) {
    run(Occasion.REQUEST, locals, collector.completed);
  }

  /** Lets an error through only while the collector's count is still the one given. */
  @OutOfLine
  private void run(Occasion occasion, long[][] locals, long failsWhileCompleted) {
    try {
      if (occasion == Occasion.LOOP) {
        collectInLoop(locals);
      } else if (occasion == Occasion.REQUEST) {
        collectFully(locals);
      } else {
        collectForPlainCaller();
      }
    } catch (VirtualMachineError e) {
      if (collector.completed == failsWhileCompleted) {
        throw e;
      }
    }
  }

  private void collectInLoop(long[][] locals) {
    State state = schedule.state();
    if (state == State.QUIET) {
      collectIfDue(locals);
    } else if (state == State.RECOVERING) {
      recover(locals);
    } else {
      collectForCycle(locals);
      startCycleAndUnwind(locals);
    }
  }

  private void collectForPlainCaller() {
    if (schedule.takeWholeArea()) {
      collector.major(NO_LOCALS);
      startCycleAndUnwind(NO_LOCALS);
    } else {
      collectInLoop(NO_LOCALS);
    }
    policy.afterPlainCall();
  }

  private void collectFully(long[][] locals) {
    boolean marks = schedule.hasSemiStaticCells() && Scope.allowsMarking(heap.scope());
    if (marks) {
      if (roots.semiStaticFields.hasFields()) {
        collectJava();
      }
      collector.major(heap.floor(), locals, true);
      marker.runWholeCycle(locals);
      marker.trim();
    }
    policy.afterFullCollection();
    // After a cycle, this frees the keys of the eq tables that have just died.
    collector.major(heap.floor(), locals, !marks);
    schedule.unwindFromOuterScope();
  }

  private void collectIfDue(long[][] locals) {
    if (heap.isDue()) {
      collector.inLoop(locals);
    }
  }

  private void recover(long[][] locals) {
    if (schedule.takeRecoveryInLoop()) {
      collectFully(locals);
      return;
    }
    // The program may carry on close to the limit, and then needs its ordinary collections too.
    if (semiStatic.isLowOnCells()) {
      startCycle(locals);
    }
    collectIfDue(locals);
  }

  /** Dead dynamic cells would keep semi-static ones alive, so they go even if none is due. */
  private void collectForCycle(long[][] locals) {
    if (heap.isDue() || !schedule.hasSemiStaticCells()) {
      collectIfDue(locals);
    } else if (schedule.takeMajorForCycle(semiStatic.usedWords())) {
      collector.major(locals);
    } else if (heap.top() > heap.base()) {
      collector.minor(locals, Policy.NO_LIMIT);
    }
  }

  private void startCycleAndUnwind(long[][] locals) {
    if (schedule.isCycleRequested()) {
      startCycle(locals);
    }
    schedule.unwindFromOuterScope();
  }

  @OutOfLine
  private void startCycle(long[][] locals) {
    if (!schedule.hasSemiStaticCells()) {
      return;
    }
    if (policy.checksHeapOf(heap.top() + semiStatic.usedWords() + roots.temporary.liveWords())) {
      // A cycle in one pause shows a missing root at once.
      marker.runWholeCycle(locals);
    }
    if (marker.isIdle()) {
      int newHolders = roots.semiStaticFields.newWeakHolders();
      if (policy.collectsJavaBeforeCycle(
          semiStatic.usedWords(), newHolders, JavaMemory.usedBytes())) {
        collectJava();
      }
      marker.start(locals, policy.marksAtOnce());
    }
    long stepCells = policy.stepCellsAtSafepoint();
    if (stepCells > 0) {
      marker.step(stepCells);
    }
  }

  /** Has Java find the holders of semi-static terms that are dead. */
  private void collectJava() {
    System.gc();
    roots.semiStaticFields.forgetNewHolders();
    policy.deadHolders().afterJavaCollectionForCycle(semiStatic.usedWords());
  }
}
