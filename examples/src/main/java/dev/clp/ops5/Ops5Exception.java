package dev.clp.ops5;

import dev.clp.ops5.run.Failure;

/** A faulty source, or a run that failed. Each line of the message gives a place and a reason. */
public final class Ops5Exception extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean inSource;

  Ops5Exception(RuntimeException faultOrFailure) {
    super(faultOrFailure.getMessage());
    this.inSource = faultOrFailure instanceof Failure failure && failure.isInSource;
  }

  /** Returns whether the source was refused, in which case none of it has run. */
  public boolean isInSource() {
    return inSource;
  }
}
