package dev.clp.kl1.machine;

import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/** The KL1 program cannot go on. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Position position;

  public ProgramFailure(String message) {
    this(null, message);
  }

  public ProgramFailure(@Nullable Position position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  public @Nullable Position position() {
    return position;
  }

  /** The message, with its place and source line if it has one. */
  public String report() {
    return position == null
        ? "kl1: error: " + getMessage()
        : position + ": error: " + getMessage() + "\n" + position.excerpt();
  }
}
