package dev.clp.kl1.jvm.runtime;

/** Compiled code that is called through an object, with its arguments in the context. */
public abstract class Code {
  /** What {@link #run} returns when the goal needs no other part of its procedure. */
  public static final int DONE = -1;

  /**
   * Runs a goal from an instruction on, and returns the instruction to go on with.
   *
   * @param stackBytes roughly how much more of the Java stack may be used
   */
  public abstract int run(Context context, int stackBytes, int instruction);
}
