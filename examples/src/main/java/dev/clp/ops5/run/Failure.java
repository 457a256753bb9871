package dev.clp.ops5.run;

/** Faults whose places are known, one to a line of the message. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the source was refused before any of it ran. */
  public final boolean isInSource;

  Failure(String message, boolean isInSource) {
    super(message, null, false, false);
    this.isInSource = isInSource;
  }
}
