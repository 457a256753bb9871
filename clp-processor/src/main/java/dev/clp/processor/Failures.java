package dev.clp.processor;

import dev.clp.processor.check.Rule;
import java.util.Arrays;

/** Words for what the processor could not do. */
final class Failures {
  private Failures() {}

  static String cannotWeave(String className, String reason) {
    return Rule.CANNOT_WEAVE.message("Cannot weave " + className + ": " + reason + ".");
  }

  /** The exception and the place in the processor that it passed last, on one line. */
  static String describe(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.clp."))
        .findFirst()
        .map(frame -> failure + " at " + frame)
        .orElse(failure.toString());
  }
}
