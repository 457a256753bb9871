package dev.clp.benchmarks;

import java.util.Arrays;

/** A set of measurements that prints one table of ratios, and throws if any result is wrong. */
public interface Suite {
  /** Runs the suite; a quick run is shorter and noisier. */
  void run(boolean quick);

  static double median(double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
