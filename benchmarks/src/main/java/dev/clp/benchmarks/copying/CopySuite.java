package dev.clp.benchmarks.copying;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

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
    table.columns(1, NAMES).columns(2, "Speed-up", "Speed-up, paper");
    for (HeapShape shape : quick ? List.of(HeapShape.BUSHY_TREE) : List.of(HeapShape.values())) {
      results.progress(shape.label());
      List<DoubleSupplier> timers = POLICIES.stream().map(policy -> timer(shape, policy)).toList();
      double[] times = Suite.medians(quick ? 1 : 3, timers);
      double speedUp = times[1] / times[2];
      table.row(
          shape.label(), times[0], times[1], times[2], times[3], speedUp, times[1] / times[3]);
    }
    results.bars("Milliseconds; less is better", BarChart.Style.PLAIN, table, NAMES);
  }

  /** Gives milliseconds, and throws if a collection changed the heap. */
  private static DoubleSupplier timer(HeapShape shape, List<String> policy) {
    List<String> options = new ArrayList<>(List.of("-Xms2g", "-Xmx2g"));
    options.addAll(policy);
    return () -> Double.parseDouble(ChildJvm.run(options, CopyProcess.class, shape, 9).get(0));
  }
}
