package dev.clp.kl1.machine.goal;

/** The code of a goal that is written in Java. */
@FunctionalInterface
public interface NativeGoal {
  /**
   * Runs a goal until it is done or has handed itself back to the scheduler.
   *
   * @param arguments the goal's arguments, then spare slots; all may be overwritten
   */
  void run(GoalKind kind, long[] arguments);
}
