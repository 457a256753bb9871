package dev.clp.kl1.syntax;

/** A fault in the user's source. It abandons one clause or goal, and is then collected. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Position position;

  public SourceError(Position position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  public Position position() {
    return position;
  }

  /** The message with its place and source line. */
  public String report() {
    return position + ": error: " + getMessage() + "\n" + position.excerpt();
  }
}
