package dev.clp.benchmarks.process;

/** How a process ended, what it printed, and its wall time. */
public record Outcome(int status, String output, String errors, double seconds) {
  private static final int QUOTED_CHARACTERS = 400;

  /** For a message about a run that went wrong. */
  public String describe() {
    String printed = (output.strip() + "\n" + errors.strip()).strip();
    String quoted =
        printed.length() > QUOTED_CHARACTERS
            ? printed.substring(0, QUOTED_CHARACTERS) + "..."
            : printed;
    return "it ended with status " + status + " and printed: " + quoted;
  }
}
