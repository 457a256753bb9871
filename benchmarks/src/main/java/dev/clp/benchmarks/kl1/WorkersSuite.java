package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The ten programs on one worker, on two, and on more up to the number of processors. */
public final class WorkersSuite implements Suite {
  /** Workers collect by copying, which needs a second area. */
  private static final String HEAP = "-Xmx1g";

  @Override
  public void run(boolean quick, Results results) {
    int processors = Runtime.getRuntime().availableProcessors();
    List<Integer> counts = workerCounts(processors);
    results.note(
        "Times are of the whole process under "
            + HEAP
            + ", with start-up and compilation. A speed-up is the time"
            + " on one worker divided by the time on several. Java's compilers compete with the workers"
            + " for the processors, of which there are "
            + processors
            + ".");
    Table table = results.table("Wall time", "Program");
    counts.forEach(count -> table.column(setting(count).name() + ", s", 2));
    String[] speedUps = counts.stream().skip(1).map(WorkersSuite::speedUp).toArray(String[]::new);
    table.columns(2, speedUps);
    try (Workspace workspace = new Workspace()) {
      Setting.warmUp(workspace);
      Race race = new Race(workspace, results, quick ? 1 : 3);
      for (Workload workload : Workload.all(quick ? Workload.Size.SMALL : Workload.Size.FULL)) {
        results.progress(workload.name());
        double[] seconds =
            race.seconds(
                counts.stream().map(count -> setting(count).running(workload, workspace)).toList());
        DoubleStream ratios = Arrays.stream(seconds).skip(1).map(time -> seconds[0] / time);
        table.row(workload.name(), DoubleStream.concat(Arrays.stream(seconds), ratios).toArray());
      }
    }
    results.bars("Speed-up; more is better", BarChart.Style.RATIO, table, speedUps);
  }

  /** The powers of two below the number of processors, and that number; always 1 and 2. */
  static List<Integer> workerCounts(int processors) {
    List<Integer> counts = new ArrayList<>(List.of(1));
    for (int count = 2; count < processors; count *= 2) {
      counts.add(count);
    }
    counts.add(Math.max(2, processors));
    return counts;
  }

  private static Setting setting(int count) {
    String name = count == 1 ? "1 worker" : count + " workers";
    return Setting.of(name, HEAP, "--workers", Integer.toString(count));
  }

  private static String speedUp(int count) {
    return "Speed-up on " + count;
  }
}
