package dev.clp.benchmarks;

import dev.clp.benchmarks.result.Results;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A set of measurements whose answers are checked. */
public interface Suite {
  /** Runs the suite; a quick run is shorter and noisier. */
  void run(boolean quick, Results results);

  /** The median of each measure. They take turns, which shares out the machine's drift. */
  static double[] medians(int rounds, List<DoubleSupplier> measures) {
    double[][] samples = new double[measures.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int index = 0; index < measures.size(); index++) {
        samples[index][round] = measures.get(index).getAsDouble();
      }
    }
    return Arrays.stream(samples).mapToDouble(Suite::median).toArray();
  }

  static double median(double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
