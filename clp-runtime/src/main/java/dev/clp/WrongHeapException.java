package dev.clp;

/** A cell was read or stored on a heap other than its own, or after its heap had ended. */
public final class WrongHeapException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message that says what happened and what to do. */
  public WrongHeapException(String message) {
    super(message);
  }
}
