package dev.clp;

/**
 * The heap cannot grow to hold a new cell. It stays usable, and makes room once cells are dropped.
 */
public final class HeapFullException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message that says what happened and what to do. */
  public HeapFullException(String message) {
    super(message);
  }
}
