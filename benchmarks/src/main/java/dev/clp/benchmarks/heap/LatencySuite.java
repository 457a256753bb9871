package dev.clp.benchmarks.heap;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import java.util.List;

/** Request latency while ten million live cells are rewritten, against G1 and ZGC. */
public final class LatencySuite implements Suite {
  private static final int LARGE = 10_000_000;
  private static final int SMALL = 1_000_000;
  private static final String HEADING = "%-26s%11s%11s%11s%11s%11s%s%n";

  @Override
  public void run(boolean quick) {
    int seconds = quick ? 8 : 30;
    System.out.printf(HEADING, "request latency, us", "50%", "99%", "99.9%", "99.99%", "max", "");
    List<String> clp = measure("clp", "clp", LARGE, seconds, "-XX:+UseG1GC");
    List<String> stopping =
        measure("clp, stop the world", "clp", LARGE, seconds, "-Dclp.incremental=false");
    List<String> g1 = measure("plain objects, G1", "plain", LARGE, seconds, "-XX:+UseG1GC");
    List<String> zgc = measure("plain objects, ZGC", "plain", LARGE, seconds, "-XX:+UseZGC");
    if (!List.of(stopping, g1, zgc).stream().allMatch(run -> run.get(0).equals(clp.get(0)))) {
      throw new IllegalStateException("the knowledge bases gave different answers");
    }
    List<String> small = measure("clp, 1 million cells", "clp", SMALL, seconds, "-XX:+UseG1GC");

    System.out.printf(
        HEADING, "marking step, us", "50%", "99%", "99.9%", "99.99%", "max", "  cycles  overruns");
    System.out.printf("%-26s%s%n", "1 million cells", small.get(2));
    System.out.printf("%-26s%s%n", "10 million cells", clp.get(2));
  }

  private static List<String> measure(
      String label, String memory, int cells, int seconds, String option) {
    List<String> options = List.of("-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch", option);
    List<String> lines =
        ChildJvm.run(
            options,
            LatencyProcess.class,
            memory,
            Integer.toString(cells),
            Integer.toString(seconds));
    System.out.printf("%-26s%s%n", label, lines.get(1));
    return lines;
  }
}
