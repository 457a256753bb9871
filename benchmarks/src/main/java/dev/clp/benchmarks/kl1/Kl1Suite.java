package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.nio.file.Path;
import java.util.List;

/** KL1 as it runs by default: beside KLIC, at start-up, and as programs grow. */
public final class Kl1Suite implements Suite {
  private static final String LARGE_HEAP = "-Xmx640m";
  private static final int MOST_PROCESSES = 1_000_000;
  private static final int LONGEST_LIST = 10_000_000;

  @Override
  public void run(boolean quick, Results results) {
    try (Workspace workspace = new Workspace()) {
      Setting.warmUp(workspace);
      List<Setting> usual = List.of(Setting.of("kl1", Comparison.HEAP));
      Workload.Size size = quick ? Workload.Size.SMALL : Workload.Size.FULL;
      new Comparison(usual, size).run(new Race(workspace, results, quick ? 1 : 3));
      measureStart(new Race(workspace, results, quick ? 5 : 21));
      Table growth =
          results.table("Time and memory as programs grow, without Java's start-up", "Program");
      growth.columns(0, "Items", "ms", "ns per item").column("Peak bytes per item", 1);
      for (int divisor : quick ? List.of(10) : List.of(10, 1)) {
        measureGrowth("processes", MOST_PROCESSES / divisor, growth, workspace, results);
        measureGrowth("list", LONGEST_LIST / divisor, growth, workspace, results);
      }
    }
  }

  private static void measureStart(Race race) {
    Results results = race.results();
    Workspace workspace = race.workspace();
    results.progress("start-up");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String source = "class Empty { public static void main(String[] arguments) {} }";
    workspace.prepare(List.of(java + "c", workspace.write("Empty.java", source)));
    double[] seconds =
        race.seconds(
            List.of(
                Setting.DEFAULT.running(Setting.hello(), workspace),
                Contestant.printing("an empty program", List.of(java, "-cp", ".", "Empty"), "")));
    Table table = results.table("Start-up", "Program").column("ms", 0);
    table.row("one line of KL1", 1e3 * seconds[0]).row("an empty Java program", 1e3 * seconds[1]);
    results.ratio(
        "Time of a one-line KL1 program",
        "an empty Java program",
        List.of(seconds[0] / seconds[1]));
  }

  private static void measureGrowth(
      String program, int items, Table table, Workspace workspace, Results results) {
    results.progress(program + " of " + items);
    Workload workload =
        new Workload(program, Workload.resource(program + ".kl1"), Integer.toString(items));
    Setting setting = Setting.of("kl1", LARGE_HEAP, "--goal", "main(" + items + ")");
    RunStatistics.take(workload, setting, workspace, results)
        .ifPresent(
            run -> {
              double milliseconds = run.figure("milliseconds");
              double bytes = run.figure("peakWords") * Long.BYTES;
              table.row(program, items, milliseconds, milliseconds * 1e6 / items, bytes / items);
            });
  }
}
