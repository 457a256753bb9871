package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.result.Table;
import java.util.Scanner;

/**
 * What one process reports of a program that it ran over and over.
 *
 * @param milliseconds the mean time of a run after the warm-up
 * @param peakMegabytes the peak resident set, or {@link Table#MISSING} where it is not known
 */
record Run(long checksum, double milliseconds, double peakMegabytes) {
  /** Stands for a process that ran out of memory, or a peer that is not installed. */
  static final Run NONE = new Run(0, Table.MISSING, Table.MISSING);

  /** Reads a line of the checksum, the milliseconds and the peak in kilobytes. */
  static Run parse(String line) {
    if (!line.strip().matches("-?\\d+ \\d*\\.\\d+ -?\\d+")) {
      throw new IllegalStateException("Expected a checksum, a time and a peak, but got: " + line);
    }
    Scanner fields = new Scanner(line);
    long checksum = Long.parseLong(fields.next());
    double milliseconds = Double.parseDouble(fields.next());
    long kilobytes = Long.parseLong(fields.next());
    return new Run(checksum, milliseconds, ChildJvm.megabytes(kilobytes));
  }

  /** A run that did not finish stays without a time. */
  Run retimed(double newMilliseconds) {
    return finished() ? new Run(checksum, newMilliseconds, peakMegabytes) : this;
  }

  boolean finished() {
    return !Double.isNaN(milliseconds);
  }
}
