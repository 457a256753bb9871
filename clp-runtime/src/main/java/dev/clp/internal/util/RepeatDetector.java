package dev.clp.internal.util;

/**
 * Brent's cycle test: notices in constant space that a walk has come back to a cell. A walk that
 * would never end is caught within three times the steps it takes to go round once.
 */
public final class RepeatDetector {
  private long checkpoint;
  private long steps;

  public RepeatDetector() {}

  /** Takes the walk's next cell and returns whether it is known to have come before. */
  public boolean repeats(long cell) {
    if (cell == checkpoint) {
      return true;
    }
    steps++;
    if ((steps & (steps - 1)) == 0) {
      checkpoint = cell;
    }
    return false;
  }
}
