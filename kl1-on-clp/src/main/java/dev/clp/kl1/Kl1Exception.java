package dev.clp.kl1;

import org.jspecify.annotations.Nullable;

/** A program could not be loaded, or a goal did not end well. The message is complete. */
public final class Kl1Exception extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whose doing it was. */
  public enum Reason {
    /** The program's: its source, a failure, a deadlock, a full heap or its exit status. */
    ERROR,
    /** It needed more reductions than {@link Kl1Goal#budget} allowed. */
    BUDGET_SPENT,
    /** {@link Kl1Goal#cancel} was called. */
    CANCELLED
  }

  private final Reason reason;

  Kl1Exception(String message, @Nullable Throwable cause) {
    this(Reason.ERROR, message, cause);
  }

  Kl1Exception(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Tells the program's own errors from a run that was stopped. */
  public Reason reason() {
    return reason;
  }
}
