package dev.clp.kl1.machine.shoen;

import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a goal hands down to those that it makes: a shoen, a priority and marks. An unmarked goal
 * outside all shoen needs none. A context lasts as long as a goal record names it.
 */
public final class GoalContext {
  /** What its records hold; see {@link ContextWords}. */
  final long word;

  final int marks;
  private final long priority;

  /** Changes when the shoen terminates and leaves a merger or generator to its parent. */
  Shoen shoen;

  /** The records that have been made and are not finished, the running one among them. */
  long records;

  private @Nullable Map<GoalKind, long[]> waitingByKind;

  GoalContext(long word, Shoen shoen, long priority, int marks) {
    this.word = word;
    this.shoen = shoen;
    this.priority = priority;
    this.marks = marks;
  }

  public long priority() {
    return priority;
  }

  /** Counts a new record, and returns its context word. */
  long addRecord() {
    records++;
    shoen.goals++;
    return word;
  }

  /** Counts a suspension as 1 and its end as -1. */
  public void countWaiting(GoalKind kind, int change) {
    if (waitingByKind == null) {
      waitingByKind = new HashMap<>();
    }
    waitingByKind.computeIfAbsent(kind, unused -> new long[1])[0] += change;
    if (kind.description().mayWaitForEver()) {
      shoen.goals -= change;
    }
  }

  /** Takes the suspended goals out of the counts from which a deadlock is told. */
  void forgetWaiting() {
    if (waitingByKind != null) {
      waitingByKind.forEach((kind, count) -> kind.countWaiting(-count[0]));
    }
  }
}
