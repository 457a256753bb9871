package dev.clp;

/** An operation was given the wrong kind of term, as in the car of an atom. */
public final class TermTypeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message that says what happened and what to do. */
  public TermTypeException(String message) {
    super(message);
  }
}
