package dev.clp.kl1.failure;

/** Whoever started the run has put an end to it. No shoen is told, and nothing more runs. */
public final class RunStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why. */
  public enum Cause {
    BUDGET,
    CANCELLATION
  }

  private final Cause why;

  public RunStopped(Cause why, String message) {
    super(message, null, false, false);
    this.why = why;
  }

  public static RunStopped cancelled() {
    return new RunStopped(Cause.CANCELLATION, "the run was cancelled");
  }

  public Cause why() {
    return why;
  }
}
