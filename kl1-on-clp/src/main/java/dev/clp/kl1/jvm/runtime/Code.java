package dev.clp.kl1.jvm.runtime;

/** A compiled predicate that is called through an object. */
public abstract class Code {
  /**
   * Runs a goal whose arguments stand in an array, from an index on.
   *
   * @param stackBytes roughly how much more of the Java stack may be used
   */
  public abstract void start(Context context, int stackBytes, long[] arguments, int first);
}
