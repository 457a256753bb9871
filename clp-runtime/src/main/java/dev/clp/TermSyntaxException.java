package dev.clp;

/** Text that should have been an S-expression is not one. */
public final class TermSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The line of the fault. */
  private final int line;

  /** The column of the fault. */
  private final int column;

  /** Makes the exception for a fault at a position; both numbers count from 1. */
  public TermSyntaxException(String message, int line, int column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** Returns the line of the fault, counting from 1. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault in code points, counting from 1. */
  public int column() {
    return column;
  }
}
