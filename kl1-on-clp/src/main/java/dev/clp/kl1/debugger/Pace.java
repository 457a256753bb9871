package dev.clp.kl1.debugger;

/** How far the last command lets the program run, and what is shown on the way. */
final class Pace {
  private final Command command;
  private long eventsLeft;

  /** The events to count are all those shown, for a step, and else the spied ones. */
  Pace(Command command, long events) {
    this.command = command;
    this.eventsLeft = events;
  }

  static Pace toTheEnd() {
    return new Pace(Command.SKIP, Long.MAX_VALUE);
  }

  boolean shows(boolean isSpied) {
    return isSpied || command != Command.SKIP;
  }

  /** Counts an event that was shown, and returns whether to stop at it. */
  boolean stopsAt(boolean isSpied) {
    return (isSpied || command == Command.STEP || sendsGoalBack()) && --eventsLeft == 0;
  }

  /** Whether the goal at which the program stands is put off, before one step. */
  boolean sendsGoalBack() {
    return command == Command.BACK;
  }
}
