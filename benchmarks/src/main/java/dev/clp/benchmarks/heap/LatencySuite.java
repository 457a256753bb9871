package dev.clp.benchmarks.heap;

import static dev.clp.benchmarks.heap.LatencyProcess.PERCENTILES;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Request latency while ten million live cells are rewritten, against G1 and ZGC. */
public final class LatencySuite implements Suite {
  private static final int LARGE = 10_000_000;
  private static final int SMALL = 1_000_000;
  private static final int ROUNDS = 5;
  private static final int SECONDS = 15;
  private static final int QUICK_SECONDS = 4;
  private static final String G1 = "-XX:+UseG1GC";
  private static final String TAIL = "99.9";

  /** What each {@link LatencyProcess} of one contestant printed. */
  record Runs(String label, List<Json> reports) {
    DoubleStream medianMicros(String histogram) {
      return PERCENTILES.stream().mapToDouble(percentile -> median(micros(histogram, percentile)));
    }

    DoubleStream micros(String histogram, String percentile) {
      return reports.stream().mapToDouble(json -> json.get(histogram).get(percentile).number());
    }

    DoubleStream tailMicros() {
      return micros("requests", TAIL);
    }

    DoubleStream counts(String name) {
      return reports.stream().mapToDouble(json -> json.get(name).number());
    }

    List<String> checksums() {
      return reports.stream().map(json -> json.get("checksum").text()).distinct().toList();
    }
  }

  private record Runner(int seconds, Results results) {
    Json run(String step, String memory, int cells, String option) {
      results.progress(step);
      List<String> options = List.of("-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch", option);
      List<String> lines = ChildJvm.run(options, LatencyProcess.class, memory, cells, seconds);
      return Json.parse(String.join("\n", lines));
    }

    Runs once(String label, String memory, int cells, String option) {
      return new Runs(label, List.of(run(label, memory, cells, option)));
    }
  }

  @Override
  public void run(boolean quick, Results results) {
    Runner runner = new Runner(quick ? QUICK_SECONDS : SECONDS, results);
    results.note(
        "A table of 100-cell lists holds 10 million live cells, semi-static ones for clp. For "
            + runner.seconds
            + " seconds, 20,000 requests a second each read a list and replace it,"
            + " under -Xmx768m. Latency counts from when a request was due, so a pause shows in"
            + " every request that it held up.");
    // The tails of these two are close, and vary more between runs than they differ.
    Runs clp = new Runs("clp", new ArrayList<>());
    Runs zgc = new Runs("plain objects, ZGC", new ArrayList<>());
    int rounds = quick ? 1 : ROUNDS;
    for (int round = 1; round <= rounds; round++) {
      String place = ", run " + round + " of " + rounds;
      clp.reports.add(runner.run(clp.label + place, "clp", LARGE, G1));
      zgc.reports.add(runner.run(zgc.label + place, "plain", LARGE, "-XX:+UseZGC"));
    }
    Runs stopping = runner.once("clp, not incremental", "clp", LARGE, "-Dclp.incremental=false");
    Runs g1 = runner.once("plain objects, G1", "plain", LARGE, G1);
    reportRequests(clp, stopping, g1, zgc, results);

    Table steps = results.table("Length of a marking step, microseconds", "Live cells");
    steps.columns(1, headings()).columns(0, "Cycles", "Overruns");
    addSteps(steps, "1 million", runner.once("clp, 1 million cells", "clp", SMALL, G1));
    addSteps(steps, "10 million", clp);
    results.note(
        "A cycle is one complete marking of the semi-static cells. An overrun means that"
            + " the free cells ran out before a cycle had ended. Of several runs, the overruns are"
            + " the most in any, and the other figures are medians.");
  }

  static void reportRequests(Runs clp, Runs stopping, Runs g1, Runs zgc, Results results) {
    Table requests = results.table("Request latency, microseconds", "Memory");
    requests.columns(1, headings()).column("Runs", 0);
    requests.columns(1, "Least " + heading(TAIL), "Most " + heading(TAIL));
    for (Runs runs : List.of(clp, stopping, g1, zgc)) {
      DoubleSummaryStatistics tails = runs.tailMicros().summaryStatistics();
      DoubleStream spread = DoubleStream.of(runs.reports.size(), tails.getMin(), tails.getMax());
      requests.row(
          runs.label, DoubleStream.concat(runs.medianMicros("requests"), spread).toArray());
    }
    results.note(
        "List code and ZGC take turns. Each percentile is the median over a contestant's runs.");
    for (Runs runs : List.of(clp, stopping, zgc)) {
      results.check(
          runs.label + " has the checksum of " + g1.label, runs.checksums().equals(g1.checksums()));
    }

    results.bars("Microseconds; less is better", BarChart.Style.LOGARITHMIC, requests, headings());
    for (Runs plain : List.of(g1, zgc)) {
      double ratio = median(clp.tailMicros()) / median(plain.tailMicros());
      results.ratio("Request latency at the 99.9th percentile", plain.label, List.of(ratio));
    }
  }

  private static void addSteps(Table table, String label, Runs runs) {
    DoubleStream counts =
        DoubleStream.of(median(runs.counts("cycles")), runs.counts("overruns").max().orElseThrow());
    table.row(label, DoubleStream.concat(runs.medianMicros("steps"), counts).toArray());
  }

  private static double median(DoubleStream samples) {
    return Suite.median(samples.toArray());
  }

  private static String[] headings() {
    return PERCENTILES.stream().map(LatencySuite::heading).toArray(String[]::new);
  }

  private static String heading(String percentile) {
    return percentile.equals("100") ? "Longest" : percentile + "%";
  }
}
