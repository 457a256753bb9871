package dev.clp.benchmarks;

import dev.clp.benchmarks.result.Results;
import java.util.Arrays;

/** A set of measurements whose answers are checked. */
public interface Suite {
  /** Runs the suite; a quick run is shorter and noisier. */
  void run(boolean quick, Results results);

  static double median(double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
