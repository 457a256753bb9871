package dev.clp.processor;

import java.util.Arrays;

/** Words for the processor's own faults. */
final class Failures {
  private Failures() {}

  /** The exception and the place in the processor that it passed last, on one line. */
  static String describe(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.clp."))
        .findFirst()
        .map(frame -> failure + " at " + frame)
        .orElse(failure.toString());
  }
}
