package dev.clp;

/** A temporary cell was used after the ring had given its place to a newer one. */
public final class ReusedCellException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message that says what happened and what to do. */
  public ReusedCellException(String message) {
    super(message);
  }
}
