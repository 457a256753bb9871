package dev.clp.benchmarks.apps;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.process.Outcome;

/**
 * Runs one application, and then prints the peak resident set in kilobytes as the last line of
 * standard error. Arguments: MAIN-CLASS SIZE.
 */
public final class AppProcess {
  private AppProcess() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    run(Class.forName(arguments[0]), arguments[1]);
    System.err.println(ChildJvm.ownPeakKilobytes());
  }

  static void run(Class<?> main, String size) throws ReflectiveOperationException {
    main.getMethod("main", String[].class).invoke(null, (Object) new String[] {size});
  }

  /** The peak of a process that ran to its end. */
  static double peakMegabytes(Outcome outcome) {
    String errors = outcome.errors().strip();
    return ChildJvm.megabytes(Long.parseLong(errors.substring(errors.lastIndexOf('\n') + 1)));
  }
}
