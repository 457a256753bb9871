package dev.clp.kl1.debugger;

import org.jspecify.annotations.Nullable;

/**
 * Where the program stands while the user gives commands.
 *
 * @param goal that of the event, if it has one
 */
record Stop(@Nullable Goal goal, Moment moment) {
  static final Stop WITHOUT_GOAL = new Stop(null, Moment.AFTER_STEP);

  /** What can still be done to the goal. */
  enum Moment {
    /** Its marks can change, and it can be put off. */
    BEFORE_STEP,
    /** Its marks can change. */
    IN_STEP,
    AFTER_STEP
  }
}
