package dev.clp.kl1.debugger;

/** How far the last command lets the program run, and what is shown on the way. */
final class Pace {
  private static final long FOR_EVER = Long.MAX_VALUE;

  private final boolean showsAll;
  private final boolean countsAll;
  private long eventsLeft;

  private Pace(boolean showsAll, boolean countsAll, long events) {
    this.showsAll = showsAll;
    this.countsAll = countsAll;
    this.eventsLeft = events;
  }

  static Pace step(long events) {
    return new Pace(true, true, events);
  }

  static Pace leap(long spiedEvents) {
    return new Pace(true, false, spiedEvents);
  }

  static Pace skip(long spiedEvents) {
    return new Pace(false, false, spiedEvents);
  }

  static Pace toTheEnd() {
    return skip(FOR_EVER);
  }

  boolean shows(boolean isSpied) {
    return isSpied || showsAll;
  }

  /** Counts an event that was shown, and returns whether to stop at it. */
  boolean stopsAt(boolean isSpied) {
    return (isSpied || countsAll) && --eventsLeft == 0;
  }
}
