package dev.clp.benchmarks.copying;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time to collect 10 million live words with one thread and with two, in fresh JVMs. */
public final class CopySuite implements Suite {
  private static final String[] NAMES = {"Compaction", "1 thread", "2 threads", "2 threads, paper"};
  private static final List<List<String>> POLICIES =
      List.of(
          List.of(),
          List.of("-Dclp.copyThreads=1"),
          List.of("-Dclp.copyThreads=2"),
          List.of("-Dclp.copyThreads=2", "-Dclp.balancing=paper"));

  @Override
  public void run(boolean quick, Results results) {
    results.note(
        "One collection of 10 million live words with no garbage, so compaction only has to mark."
            + " Each process gives the median of nine collections, and checks the heap's digest"
            + " after each. Columns marked paper share the work as Imai et al. do.");
    Table table = results.table("Milliseconds for a collection", "Heap");
    Arrays.stream(NAMES).forEach(name -> table.column(name, 1));
    table.column("Speed-up", 2).column("Speed-up, paper", 2);
    for (HeapShape shape : quick ? List.of(HeapShape.BUSHY_TREE) : List.of(HeapShape.values())) {
      results.progress(shape.label());
      double[] times = medians(shape, quick ? 1 : 3);
      double speedUp = times[1] / times[2];
      table.row(
          shape.label(), times[0], times[1], times[2], times[3], speedUp, times[1] / times[3]);
    }
    results.bars("Milliseconds; less is better", BarChart.Style.PLAIN, table, NAMES);
  }

  private static double[] medians(HeapShape shape, int forks) {
    double[][] samples = new double[POLICIES.size()][forks];
    for (int fork = 0; fork < forks; fork++) {
      for (int policy = 0; policy < POLICIES.size(); policy++) {
        samples[policy][fork] = milliseconds(shape, POLICIES.get(policy));
      }
    }
    return Arrays.stream(samples).mapToDouble(Suite::median).toArray();
  }

  /** Throws if a collection changed the heap. */
  private static double milliseconds(HeapShape shape, List<String> policy) {
    List<String> options = new ArrayList<>(List.of("-Xms2g", "-Xmx2g"));
    options.addAll(policy);
    return Double.parseDouble(ChildJvm.run(options, CopyProcess.class, shape.name(), "9").get(0));
  }
}
