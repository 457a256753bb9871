package dev.clp.benchmarks.heap;

import static dev.clp.benchmarks.heap.LatencyProcess.PERCENTILES;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.stream.DoubleStream;

/** Request latency while ten million live cells are rewritten, against G1 and ZGC. */
public final class LatencySuite implements Suite {
  private static final int LARGE = 10_000_000;
  private static final int SMALL = 1_000_000;
  private static final String G1 = "-XX:+UseG1GC";

  /** What one {@link LatencyProcess} printed. */
  private record Run(String label, Json json) {
    DoubleStream micros(String histogram) {
      return PERCENTILES.stream().mapToDouble(percentile -> micros(histogram, percentile));
    }

    double micros(String histogram, String percentile) {
      return json.get(histogram).get(percentile).number();
    }

    String checksum() {
      return json.get("checksum").text();
    }
  }

  private record Runner(int seconds, Results results) {
    Run run(String label, String memory, int cells, String option) {
      results.progress(label);
      List<String> options = List.of("-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch", option);
      List<String> lines = ChildJvm.run(options, LatencyProcess.class, memory, cells, seconds);
      return new Run(label, Json.parse(String.join("\n", lines)));
    }
  }

  @Override
  public void run(boolean quick, Results results) {
    Runner runner = new Runner(quick ? 4 : 30, results);
    results.note(
        "A table of 100-cell lists holds 10 million live cells, semi-static ones for clp. For "
            + runner.seconds
            + " seconds, 20,000 requests a second each read a list and replace it,"
            + " under -Xmx768m. Latency counts from when a request was due, so a pause shows in"
            + " every request that it held up.");
    Run clp = runner.run("clp", "clp", LARGE, G1);
    Run stopping = runner.run("clp, not incremental", "clp", LARGE, "-Dclp.incremental=false");
    Run g1 = runner.run("plain objects, G1", "plain", LARGE, G1);
    Run zgc = runner.run("plain objects, ZGC", "plain", LARGE, "-XX:+UseZGC");
    String[] headings = PERCENTILES.stream().map(LatencySuite::heading).toArray(String[]::new);
    Table requests = results.table("Request latency, microseconds", "Memory").columns(1, headings);
    for (Run run : List.of(clp, stopping, g1, zgc)) {
      requests.row(run.label, run.micros("requests").toArray());
    }
    for (Run run : List.of(clp, stopping, zgc)) {
      results.check(
          run.label + " has the checksum of " + g1.label, run.checksum().equals(g1.checksum()));
    }

    results.bars("Microseconds; less is better", BarChart.Style.LOGARITHMIC, requests, headings);
    for (Run plain : List.of(g1, zgc)) {
      double ratio = clp.micros("requests", "99.9") / plain.micros("requests", "99.9");
      results.ratio("Request latency at the 99.9th percentile", plain.label, List.of(ratio));
    }

    Table steps = results.table("Length of a marking step, microseconds", "Live cells");
    steps.columns(1, headings).columns(0, "Cycles", "Overruns");
    addSteps(steps, "1 million", runner.run("clp, 1 million cells", "clp", SMALL, G1));
    addSteps(steps, "10 million", clp);
    results.note(
        "A cycle is one complete marking of the semi-static cells. An overrun means that"
            + " the free cells ran out before a cycle had ended.");
  }

  private static void addSteps(Table table, String label, Run run) {
    DoubleStream counts =
        DoubleStream.of(run.json.get("cycles").number(), run.json.get("overruns").number());
    table.row(label, DoubleStream.concat(run.micros("steps"), counts).toArray());
  }

  private static String heading(String percentile) {
    return percentile.equals("100") ? "Longest" : percentile + "%";
  }
}
