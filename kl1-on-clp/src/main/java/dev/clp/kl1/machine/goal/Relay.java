package dev.clp.kl1.machine.goal;

/** A goal in Java that hands what comes on one of several inputs on to an output: a merger. */
public interface Relay extends NativeGoal {
  /** The end of the output. It may be looked at, but stays the relay's own. */
  long output(long[] arguments);

  /** Whether all the other inputs have been closed. */
  boolean isLastInput(long[] arguments);
}
