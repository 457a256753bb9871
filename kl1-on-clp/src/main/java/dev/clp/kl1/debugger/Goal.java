package dev.clp.kl1.debugger;

import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.shoen.GoalSnapshots.Snapshot;
import dev.clp.kl1.machine.shoen.Shoen;

/**
 * A goal as the tracer sees it.
 *
 * @param arguments black here and in the goal itself; valid until the time slice ends
 */
@SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
record Goal(GoalKind kind, long[] arguments, Shoen shoen, int marks) {
  // The marks. Descendants inherit the first two; the third is cleared before a goal runs.
  static final int UNTRACED = 1;
  static final int SPIED = 2;
  static final int HAS_WAITED = 4;

  static Goal of(Snapshot goal) {
    return new Goal(goal.kind(), goal.arguments(), goal.shoen(), goal.marks());
  }

  boolean has(int mark) {
    return (marks & mark) != 0;
  }
}
