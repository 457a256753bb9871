package dev.clp.kl1.machine.suspension;

/** How a deadlock showed, with the numbers that PDSS's manual gives its types. */
public enum DeadlockCause {
  /** A collection found it, or nothing was left to run. */
  UNREACHABLE(0),
  SUSPENDED_ON_VOID(10),
  SUSPENDED_BESIDE_GOAL(11),
  SUSPENDED_BESIDE_MERGER(12),
  UNIFIED_VOID_AND_GOAL(20),
  UNIFIED_VOID_AND_MERGER(21),
  UNIFIED_GOALS(22),
  UNIFIED_GOAL_AND_MERGER(23),
  UNIFIED_MERGERS(24),
  DROPPED_GOAL(30),
  DROPPED_MERGER(31);

  private final int type;

  DeadlockCause(int type) {
    this.type = type;
  }

  public int type() {
    return type;
  }
}
