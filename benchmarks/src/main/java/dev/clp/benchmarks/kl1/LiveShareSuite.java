package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Figure 10 of the MRB paper: time with the bit over time without, as memory gets tighter. */
public final class LiveShareSuite implements Suite {
  private static final int BALLAST_MEGABYTES = 8;
  private static final int BALLAST_CELLS = (BALLAST_MEGABYTES << 20) / (2 * Long.BYTES);
  private static final List<Integer> LIMITS_MEGABYTES = List.of(80, 32, 20, 16, 14);
  private static final List<Integer> QUICK_LIMITS_MEGABYTES = List.of(80, 20, 14);

  /** These keep little alive of their own, so the ballast is nearly all that is live. */
  private static final List<String> PROGRAMS = List.of("nrev", "ring", "server");

  @Override
  public void run(boolean quick, Results results) {
    results.note(
        "Section 6.7 of Kimura and Chikayama shrank the memory to raise the share that is live."
            + " There the MRB cost time below a share of 40 to 50%, and saved time above it. Here a"
            + " list of "
            + BALLAST_MEGABYTES
            + " MB stays alive while the emulator runs a program"
            + " under a shrinking clp.maxHeap. Our live share counts that list alone, whereas"
            + " the paper measured what its collector copied. The paper's collector copied all"
            + " live data each time; ours first compacts only what the last time slice made."
            + " Times are of the whole process, and a run of over five seconds is made only"
            + " once. As in the paper, a run that found the heap full has no figure.");
    Table table = results.table("Wall time by --mrb", "Program").column("Live %", 0);
    table.columns(2, "off, s", "full, s", "update, s", "full / off", "update / off");
    List<Plot.Series> curves = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      Setting.warmUp(workspace);
      Race race = new Race(workspace, results, quick ? 1 : 3);
      for (String program : quick ? PROGRAMS.subList(0, 1) : PROGRAMS) {
        Workload workload =
            Workload.named(program, quick ? Workload.Size.TINY : Workload.Size.SMALL);
        curves.addAll(
            measure(workload, quick ? QUICK_LIMITS_MEGABYTES : LIMITS_MEGABYTES, race, table));
      }
    }
    results.plot(
        new Plot(
            "Time with the MRB divided by time without it (figure 10)",
            Plot.Style.RATIO,
            "Live share of the heap's limit, %",
            "Time relative to --mrb off",
            curves));
  }

  private static List<Plot.Series> measure(
      Workload workload, List<Integer> limits, Race race, Table table) {
    List<Plot.Point> full = new ArrayList<>();
    List<Plot.Point> update = new ArrayList<>();
    for (int limit : limits) {
      race.results().progress(workload.name() + " in " + limit + " MB");
      double[] seconds =
          race.seconds(
              Stream.of("off", "full", "update")
                  .map(mode -> contestant(workload, mode, limit, race.workspace()))
                  .toList());
      double share = 100.0 * BALLAST_MEGABYTES / limit;
      double fullRatio = seconds[1] / seconds[0];
      double updateRatio = seconds[2] / seconds[0];
      table.row(workload.name(), share, seconds[0], seconds[1], seconds[2], fullRatio, updateRatio);
      full.add(new Plot.Point(share, fullRatio));
      update.add(new Plot.Point(share, updateRatio));
    }
    return List.of(
        new Plot.Series(workload.name() + ", full", full),
        new Plot.Series(workload.name() + ", update", update));
  }

  private static Contestant contestant(
      Workload workload, String mode, int limitMegabytes, Workspace workspace) {
    String ballast = workspace.write("ballast.kl1", Workload.resource("ballast.kl1"));
    String goal = "ballast:main(" + BALLAST_CELLS + ")";
    return new Setting(
            "--mrb " + mode + " in " + limitMegabytes + " MB",
            "-Xmx512m -Dclp.maxHeap=" + limitMegabytes + "m",
            List.of("--engine", "emulator", "--mrb", mode, "--goal", goal, ballast))
        .running(workload, workspace)
        .onceIfLong()
        .excusedBy("The clp heap is full");
  }
}
