package dev.clp.kl1.failure;

import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/** A goal cannot go on, and neither can the program unless a shoen takes the failure. */
public final class ProgramFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Position position;
  private final @Nullable Fault fault;

  public ProgramFailure(String message) {
    this(null, message);
  }

  public ProgramFailure(@Nullable Position position, String message) {
    this(position, Fault.ILLEGAL_INPUT, message);
  }

  /** With no fault it is a failure that the shoen have been offered already, and did not take. */
  public ProgramFailure(@Nullable Position position, @Nullable Fault fault, String message) {
    super(message, null, false, false);
    this.position = position;
    this.fault = fault;
  }

  public @Nullable Fault fault() {
    return fault;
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
