package dev.clp;

/** A list operation was called from code that the clp processor has not rewritten. */
public final class NotWovenException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message that says what happened and what to do. */
  public NotWovenException(String message) {
    super(message);
  }
}
