package dev.clp.benchmarks.lists;

import dev.clp.HeapFullException;
import dev.clp.benchmarks.ChildJvm;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Repeats one list program for some milliseconds to warm up, and as long again to time it, and
 * prints a {@link Run}. Arguments: PROGRAM {@code clp|plain} MILLISECONDS.
 */
public final class ListProcess {
  static final String OUT_OF_MEMORY = "out of memory";

  private static final double NANOS_PER_MILLISECOND = 1e6;

  private record Timing(long checksum, double milliseconds) {}

  private ListProcess() {}

  public static void main(String[] arguments) {
    ListProgram program = ListProgram.valueOf(arguments[0]);
    boolean onClp = arguments[1].equals("clp");
    int milliseconds = Integer.parseInt(arguments[2]);
    LongSupplier run =
        () -> onClp ? program.onClp(program.size()) : program.onPlainJava(program.size());
    try {
      Timing warmUp = repeatFor(milliseconds, run);
      Timing timed = repeatFor(milliseconds, run);
      if (timed.checksum() != warmUp.checksum()) {
        throw new IllegalStateException(program + " changed its answer between runs");
      }
      long peak = ChildJvm.ownPeakKilobytes();
      System.out.printf(Locale.ROOT, "%d %f %d%n", timed.checksum(), timed.milliseconds(), peak);
    } catch (OutOfMemoryError | HeapFullException e) {
      System.out.println(OUT_OF_MEMORY);
    }
  }

  private static Timing repeatFor(int milliseconds, LongSupplier run) {
    long start = System.nanoTime();
    for (int runs = 1; ; runs++) {
      long checksum = run.getAsLong();
      double elapsed = (System.nanoTime() - start) / NANOS_PER_MILLISECOND;
      if (elapsed >= milliseconds) {
        return new Timing(checksum, elapsed / runs);
      }
    }
  }
}
