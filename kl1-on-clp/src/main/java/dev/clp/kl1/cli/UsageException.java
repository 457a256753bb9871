package dev.clp.kl1.cli;

/** A file or setting that the command was given cannot be used. The message is complete. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
