package dev.clp.kl1.debugger;

/** The user has ended a traced program. */
public final class TraceQuit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TraceQuit() {
    super("quit", null, false, false);
  }
}
