package dev.clp.internal.launch;

/** Why a program cannot be started, in words for its user. */
final class LaunchException extends Exception {
  private static final long serialVersionUID = 1L;

  LaunchException(String message) {
    super(message);
  }
}
