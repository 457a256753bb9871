package dev.clp.kl1.emulator;

import dev.clp.kl1.machine.goal.GoalKind;

/** Watches the inside of {@link Emulator#step}. */
public interface StepObserver {
  /** The running goal has noted its blockers, and is about to wait for them. */
  void beforeSuspension();

  /** Whether to be told of built-ins that wait in this step. Their inputs then count as shared. */
  boolean watchesBuiltins();

  /** A built-in of the body has become a waiting goal. Its arguments are black, and may be kept. */
  void builtinWaits(GoalKind call, long[] arguments);
}
