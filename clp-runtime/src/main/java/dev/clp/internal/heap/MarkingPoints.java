package dev.clp.internal.heap;

import dev.clp.HeapPolicy;

/**
 * The collection points at which every live term is known, the callers' through the shadow stack.
 * Besides collecting their own scope, they start the semi-static area's cycles (GC-1), and at top
 * level they make the paper's choice among its three collections (section 3.5).
 *
 * <p>Dead dynamic cells keep semi-static ones alive. So a cycle starts with a collection of the
 * scope that starts it, and each scope around that one is collected when control comes back to it.
 */
public final class MarkingPoints {
  private static final long[][] NO_LOCALS = {};

  private final Memory memory;
  private final Collector collector;
  private final HeapPolicy policy;

  private int avoidedSinceWhole;
  private int wholeSinceFull;
  private long semiStaticWordsAtMajor;
  private long allocatedAtEntry;

  MarkingPoints(Memory memory, Collector collector) {
    this.memory = memory;
    this.collector = collector;
    this.policy = memory.policy;
  }

  /** At a back edge or the start of a catch block. May move cells. */
  public void inLoop(long[][] locals) {
    if (memory.isExhausted() && memory.scope < Scope.UNHELD) {
      if (collector.recovery.takeTryInLoop()) {
        collectEverything(locals);
        return;
      }
      // The program may carry on close to the limit, and then needs its ordinary cycles too.
      if (memory.semiStatic.isLowOnCells()) {
        startCycle(locals);
      }
    } else if (memory.wantsAttention()) {
      attend(locals);
      return;
    }
    if (memory.isDue()) {
      collector.inLoop(locals);
    }
  }

  /** As {@link #inLoop(long[][])}; returns the entry that the function must now restore. */
  public long inLoop(long[][] locals, long outer) {
    long restored = memory.isDue() ? collector.adoptIfDue(locals, outer) : outer;
    inLoop(locals);
    return restored;
  }

  /** After a function has returned to a list function, whose terms are on the shadow stack. */
  public void afterReturn(long result) {
    if (memory.attentionBelow == Scope.UNHELD && !memory.isExhausted()) {
      startCycle(new long[][] {{result}});
      if (!memory.isStressed()) {
        // Nothing was collected here, so the caller's scope is among those to come back to.
        memory.attentionBelow = Scope.nested(memory.scope, 0);
      }
    }
  }

  /** Before a call from plain code, whose scope must be the innermost. May move cells. */
  public void beforePlainCall() {
    if (memory.isExhausted()) {
      inLoop(NO_LOCALS);
    } else {
      collector.major(NO_LOCALS);
    }
    memory.isCrowded = false;
    allocatedAtEntry = collector.allocatedWords();
  }

  /** After a call from plain code, whose scope must be the innermost. May move cells. */
  public void afterPlainCall() {
    if (Scope.depth(memory.scope) == 0 && isWholeAreaDue()) {
      avoidedSinceWhole = 0;
      collector.major(NO_LOCALS);
      if (policy.fullAfter() > 0 && ++wholeSinceFull >= policy.fullAfter()) {
        wholeSinceFull = 0;
        memory.requestMarking();
      }
      startIfRequested(NO_LOCALS);
    } else {
      inLoop(NO_LOCALS);
    }
    // A callee cannot free what plain code drops between two calls. So when much has been built and
    // there is little room for as much again, the next call looks first.
    int keptWords = memory.top - collector.floor();
    memory.isCrowded =
        keptWords > memory.sizer.roomWords() / 2
            && collector.allocatedWords() - allocatedAtEntry >= keptWords / 2;
  }

  /** Soon after a {@code catch (HeapFullException)}. May move cells. */
  public void afterHandler(long[][] locals) {
    if (memory.isExhausted() && collector.recovery.takeTryAfterHandler()) {
      collectEverything(locals);
    }
  }

  /** Frees all that can be freed from here, with no regard for the pause. May move cells. */
  public void collectEverything(long[][] locals) {
    collector.deadHolders.expectSome();
    SemiStaticArea area = memory.semiStatic;
    if (area.allocatedWords() > 0 && memory.scope < Scope.UNHELD) {
      collector.deadHolders.flushForSemiStatic(true);
      collector.major(locals);
      area.marker.finish();
      area.marker.start(locals, true);
      area.marker.finish();
      area.marker.trim();
    }
    memory.sizer.afterFullCollection();
    // This also frees the keys of the eq tables that have just died.
    collector.major(locals);
    if (!memory.isExhausted() && !memory.isStressed()) {
      memory.attentionBelow = Scope.boundOfOuter(memory.scope);
    }
  }

  void noteAvoided() {
    avoidedSinceWhole++;
    if (isWholeAreaDue()) {
      memory.attentionBelow = Math.max(memory.attentionBelow, Scope.nested(Scope.TOP_LEVEL, 0));
    }
  }

  private boolean isWholeAreaDue() {
    return policy.wholeAfter() > 0 && avoidedSinceWhole >= policy.wholeAfter();
  }

  private void attend(long[][] locals) {
    if (memory.semiStatic.allocatedWords() > 0) {
      tidy(locals);
    } else if (memory.isDue()) {
      collector.inLoop(locals);
    }
    startIfRequested(locals);
  }

  private void startIfRequested(long[][] locals) {
    if (memory.attentionBelow == Scope.UNHELD) {
      startCycle(locals);
    }
    if (!memory.isExhausted() && !(memory.isStressed() && memory.semiStatic.allocatedWords() > 0)) {
      memory.attentionBelow = Scope.boundOfOuter(memory.scope);
    }
  }

  /** A large scope is collected whole only when it may be what has let the area double. */
  private void tidy(long[][] locals) {
    long semiStaticWords = memory.semiStatic.usedWords();
    int scopeWords = memory.top - collector.floor();
    if (memory.isDue()) {
      collector.inLoop(locals);
    } else if (scopeWords <= memory.sizer.nurseryWords()) {
      collector.major(locals);
    } else if (semiStaticWords > 2 * semiStaticWordsAtMajor) {
      semiStaticWordsAtMajor = semiStaticWords;
      collector.major(locals);
    } else {
      collector.minor(locals, true);
    }
  }

  private void startCycle(long[][] locals) {
    SemiStaticArea area = memory.semiStatic;
    IncrementalMarker marker = area.marker;
    if (area.allocatedWords() == 0) {
      return;
    }
    if (memory.isStressed()) {
      stress(locals);
    } else if (marker.isIdle()) {
      collector.deadHolders.flushForSemiStatic(false);
      marker.start(locals, !policy.incremental());
      if (!policy.incremental()) {
        marker.finish();
      }
    }
  }

  /** A whole cycle at every point tests the roots; one left running tests the barriers. */
  private void stress(long[][] locals) {
    IncrementalMarker marker = memory.semiStatic.marker;
    long words = memory.top + memory.semiStatic.usedWords() + memory.temporary.filledWords();
    if (words <= Collector.STRESS_WORDS) {
      marker.finish();
      marker.start(locals, true);
      marker.finish();
    }
    if (marker.isIdle()) {
      marker.start(locals, false);
    }
    marker.step(1);
  }
}
