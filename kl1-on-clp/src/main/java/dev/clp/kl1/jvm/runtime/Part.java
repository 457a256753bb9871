package dev.clp.kl1.jvm.runtime;

/** Some clauses of a long procedure. The goal's arguments are in the context. */
public abstract class Part {
  /** What {@link #resume} returns when the goal needs no other part. */
  public static final int DONE = -1;

  /** Runs a goal from an instruction on, and returns the instruction to go on with. */
  public abstract int resume(Context context, int stackBytes, int instruction);
}
