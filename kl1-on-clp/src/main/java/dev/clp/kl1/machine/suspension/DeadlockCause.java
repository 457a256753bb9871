package dev.clp.kl1.machine.suspension;

/** How a deadlock showed, with the numbers that PDSS's manual gives its types. */
public enum DeadlockCause {
  /** A collection found it, or nothing was left to run. */
  UNREACHABLE(0, "nothing that can run refers to the variable"),
  SUSPENDED_ON_VOID(10, "a goal began to wait for a variable that no other has"),
  SUSPENDED_BESIDE_GOAL(11, "the last goal that could bind the variable waits for it too"),
  SUSPENDED_BESIDE_MERGER(12, "the last goal that could bind a merger's input waits for it"),
  UNIFIED_VOID_AND_GOAL(20, "the variable was unified with one that no other goal has"),
  UNIFIED_VOID_AND_MERGER(
      21, "a merger's input was unified with a variable that no other goal has"),
  UNIFIED_GOALS(22, "two variables that are only waited for were unified"),
  UNIFIED_GOAL_AND_MERGER(
      23, "a merger's input was unified with a variable that is only waited for"),
  UNIFIED_MERGERS(24, "the inputs of two mergers were unified"),
  DROPPED_GOAL(30, "the variable was dropped"),
  DROPPED_MERGER(31, "a merger's input was dropped");

  private final int type;
  private final String wording;

  DeadlockCause(int type, String wording) {
    this.type = type;
    this.wording = wording;
  }

  public int type() {
    return type;
  }

  public String wording() {
    return wording;
  }
}
