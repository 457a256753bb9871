package dev.clp.internal.heap.policy;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.core.Scope;

/**
 * What the next safepoint must do besides collecting a scope that is due.
 *
 * <pre>
 *          semi-static cells run low                 an allocation fails
 *   QUIET --------------------------&gt; CYCLE_REQUESTED ---------------&gt; RECOVERING
 *     ^                                      |        &lt;---------------
 *     |                                      |          room is made
 *     | this scope is collected              | the cycle is started
 *     |                                      v
 *     +--------------------------------- UNWINDING, in each scope around that safepoint
 * </pre>
 *
 * <p>A request or a failure leads to its state from any other. The state is kept in the thresholds
 * that running code polls, so that the two cannot disagree.
 */
public final class SafepointSchedule {
  /** The states, as the innermost scope sees them. */
  public enum State {
    /** Nothing is wanted of this scope, or marking is barred in it. */
    QUIET,

    /** A cycle of marking should start here. */
    CYCLE_REQUESTED,

    /**
     * A cycle has started in a callee. Dead dynamic cells keep semi-static ones alive, so each
     * scope around that callee is collected once, when control comes back to it.
     */
    UNWINDING,

    /** The heap is full, or nearly so, and no collection has made room yet. */
    RECOVERING
  }

  // Initialises the enum now. A class that overflows the stack in its initialiser is lost for good.
  @SuppressWarnings("unused")
  private static final State FIRST = State.QUIET;

  private static final int TRIES_AFTER_HANDLERS = 8;

  private final HeapState heap;
  private final HeapPolicy settings;
  private final AreaSizer sizer;
  private final boolean isCycleAlwaysWanted;

  private boolean hasSemiStaticCells;
  private long semiStaticWordsAtMajor;

  // The counts of the paper's section 3.5.
  private int avoidedSinceWhole;
  private int wholeSinceFull;

  // While recovering, the program may have dropped what filled the heap. But if it has not, each
  // full collection marks all its cells for nothing, so the tries are rationed.
  private long loopChances;
  private int handlerTriesLeft;

  SafepointSchedule(
      HeapState heap, HeapPolicy settings, AreaSizer sizer, boolean isCycleAlwaysWanted) {
    this.heap = heap;
    this.settings = settings;
    this.sizer = sizer;
    this.isCycleAlwaysWanted = isCycleAlwaysWanted;
  }

  public State state() {
    if (!heap.wantsSafepoint()) {
      return State.QUIET;
    }
    if (heap.isExhausted()) {
      return State.RECOVERING;
    }
    return isCycleRequested() ? State.CYCLE_REQUESTED : State.UNWINDING;
  }

  /** Whether a cycle is wanted, which it also is all through a recovery. */
  public boolean isCycleRequested() {
    return heap.safepointBelow == Scope.MARKING_BARRED;
  }

  public void requestCycle() {
    heap.setSafepointBelow(Scope.MARKING_BARRED);
  }

  /** Until the first semi-static cell is made, a cycle would have nothing to do. */
  public boolean hasSemiStaticCells() {
    return hasSemiStaticCells;
  }

  public void noteFirstSemiStaticCell() {
    hasSemiStaticCells = true;
    if (isCycleAlwaysWanted) {
      requestCycle();
    }
  }

  /** The innermost scope has done what was wanted of it, and those around it have yet to. */
  public void unwindFromOuterScope() {
    unwindBelow(Scope.boundOfOuter(heap.scope));
  }

  /** A cycle has started where the innermost scope could not be collected. */
  public void unwindFromThisScope() {
    unwindBelow(Scope.nested(heap.scope, 0));
  }

  /**
   * Whether a scope that is not due is collected whole for a cycle's sake, or only its young cells.
   * A large one is collected whole only when it may be what has let the semi-static area double.
   */
  public boolean takeMajorForCycle(long semiStaticWords) {
    if (heap.top - heap.floor() <= sizer.nurseryWords()) {
      return true;
    }
    if (semiStaticWords <= 2 * semiStaticWordsAtMajor) {
      return false;
    }
    semiStaticWordsAtMajor = semiStaticWords;
    return true;
  }

  /** A function's exit has given up, having found too much alive. */
  public void noteAvoidedExit() {
    avoidedSinceWhole++;
    if (isWholeAreaDue()) {
      heap.setSafepointBelow(Math.max(heap.safepointBelow, Scope.nested(Scope.TOP_LEVEL, 0)));
    }
  }

  /**
   * The paper's choice among its three collections, after a call from plain code: whether enough
   * exits have been avoided for the whole area to be collected. Every few times, a cycle is
   * requested too.
   */
  public boolean takeWholeArea() {
    if (Scope.depth(heap.scope) > 0 || !isWholeAreaDue()) {
      return false;
    }
    avoidedSinceWhole = 0;
    if (settings.fullAfter() > 0 && ++wholeSinceFull >= settings.fullAfter()) {
      wholeSinceFull = 0;
      requestCycle();
    }
    return true;
  }

  /** At a back edge or a call from plain code: true the first time, the second, the fourth... */
  public boolean takeRecoveryInLoop() {
    return Long.bitCount(++loopChances) == 1;
  }

  /** At one of the calls that follow a handler of a full heap: true the first few times. */
  public boolean takeRecoveryAfterHandler() {
    if (!heap.isExhausted() || handlerTriesLeft == 0) {
      return false;
    }
    handlerTriesLeft--;
    return true;
  }

  void beginRecovery(int shortage) {
    heap.shortages |= shortage;
    loopChances = 0;
    handlerTriesLeft = TRIES_AFTER_HANDLERS;
    requestCycle();
  }

  private void unwindBelow(long bound) {
    if (!heap.isExhausted() && !(isCycleAlwaysWanted && hasSemiStaticCells)) {
      heap.setSafepointBelow(bound);
    }
  }

  private boolean isWholeAreaDue() {
    return settings.wholeAfter() > 0 && avoidedSinceWhole >= settings.wholeAfter();
  }
}
