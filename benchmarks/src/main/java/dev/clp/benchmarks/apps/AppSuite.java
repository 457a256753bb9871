package dev.clp.benchmarks.apps;

import static dev.clp.benchmarks.result.Table.MISSING;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Applications in list code against their twins in plain Java, timed as whole processes. */
public final class AppSuite implements Suite {
  private static final int ROUNDS = 5;
  private static final String OVER_FASTER = "clp / faster Java";
  private static final String OVER_SMALLER = "clp / smaller Java";
  private static final String OVER_DEFAULT = "clp / default Java";
  private static final String MEAN = "geometric mean";

  @Override
  public void run(boolean quick, Results results) {
    results.note(
        "Each program is a whole process of the java command, so start-up counts. List code and"
            + " Java have default flags, and Serial Java has "
            + String.join(" ", Side.SERIAL_OPTIONS)
            + (quick
                ? ". A quick run has tiny sizes and one round, so it shows little but start-up."
                : ". They take turns for " + ROUNDS + " rounds, and each figure is the least."));
    List<AppRuns> all = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      Race race = new Race(workspace, results, quick ? 1 : ROUNDS);
      for (Application application : Application.values()) {
        results.progress(application.title);
        int size = quick ? application.tinySize : application.fullSize;
        List<Contestant> contestants =
            Stream.of(Side.values()).map(side -> side.contestant(application, size)).toList();
        all.add(new AppRuns(application, race.outcomes(contestants)));
      }
    }
    report(all, results);
  }

  static void report(List<AppRuns> all, Results results) {
    for (AppRuns runs : all) {
      String claim = runs.application().title + " gives one answer in all its runs";
      results.check(runs.agree() ? claim : claim + "; it gave " + runs.answers(), runs.agree());
    }
    reportTime(all, results);
    reportMemory(all, results);
  }

  private static void reportTime(List<AppRuns> all, Results results) {
    Table time = sideTable("Wall time", "s", 2, results).column(OVER_FASTER, 2);
    for (AppRuns runs : all) {
      double clp = runs.seconds(Side.CLP);
      double plain = runs.seconds(Side.DEFAULT_JAVA);
      double serial = runs.seconds(Side.SERIAL_JAVA);
      time.row(runs.application().title, clp, plain, serial, clp / Math.min(plain, serial));
    }
    List<Double> overFaster = time.figures(OVER_FASTER);
    results.ratio("Time of the applications", "the faster plain Java", overFaster);
    time.row(MEAN, MISSING, MISSING, MISSING, PeerRatio.geometricMeanOf(overFaster));
    results.bars("Our time divided by plain Java's", BarChart.Style.RATIO, time, OVER_FASTER);
  }

  private static void reportMemory(List<AppRuns> all, Results results) {
    Table memory = sideTable("Peak resident set", "MB", 0, results);
    memory.columns(2, OVER_SMALLER, OVER_DEFAULT);
    for (AppRuns runs : all) {
      double clp = runs.peakMegabytes(Side.CLP);
      double plain = runs.peakMegabytes(Side.DEFAULT_JAVA);
      double serial = runs.peakMegabytes(Side.SERIAL_JAVA);
      memory.row(
          runs.application().title, clp, plain, serial, clp / Math.min(plain, serial), clp / plain);
    }
    List<Double> overSmaller = memory.figures(OVER_SMALLER);
    List<Double> overDefault = memory.figures(OVER_DEFAULT);
    results.ratio("Peak memory of the applications", "the smaller plain Java", overSmaller);
    results.ratio("Peak memory of the applications", "plain Java with default flags", overDefault);
    memory.row(
        MEAN,
        MISSING,
        MISSING,
        MISSING,
        PeerRatio.geometricMeanOf(overSmaller),
        PeerRatio.geometricMeanOf(overDefault));
    results.bars(
        "Our peak memory divided by plain Java's",
        BarChart.Style.RATIO,
        memory,
        OVER_SMALLER,
        OVER_DEFAULT);
  }

  private static Table sideTable(String title, String unit, int decimals, Results results) {
    Table table = results.table(title, "Program");
    for (Side side : Side.values()) {
      table.column(side.title + " " + unit, decimals);
    }
    return table;
  }
}
