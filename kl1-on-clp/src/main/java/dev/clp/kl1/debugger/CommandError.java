package dev.clp.kl1.debugger;

/** A command of the tracer cannot be obeyed, and has changed nothing. */
final class CommandError extends Exception {
  private static final long serialVersionUID = 1L;

  CommandError(String message) {
    super(message, null, false, false);
  }
}
