package dev.clp.benchmarks;

import dev.clp.benchmarks.copying.BalanceSuite;
import dev.clp.benchmarks.copying.CopySuite;
import dev.clp.benchmarks.heap.HoldersSuite;
import dev.clp.benchmarks.heap.LatencySuite;
import dev.clp.benchmarks.heap.ScanSuite;
import dev.clp.benchmarks.kl1.Kl1ModesSuite;
import dev.clp.benchmarks.kl1.Kl1Suite;
import dev.clp.benchmarks.lists.ListSuite;
import dev.clp.benchmarks.ops5.Ops5Suite;
import dev.clp.benchmarks.report.TextReport;
import dev.clp.benchmarks.result.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The command line of {@code bin/bench}. */
public final class BenchMain {
  private static final int BAD_USAGE = 2;

  private BenchMain() {}

  public static void main(String[] arguments) {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("lists", new ListSuite());
    suites.put("holders", new HoldersSuite());
    suites.put("latency", new LatencySuite());
    suites.put("scans", new ScanSuite());
    suites.put("copying", new CopySuite());
    suites.put("balance", new BalanceSuite());
    suites.put("kl1", new Kl1Suite());
    suites.put("kl1-modes", new Kl1ModesSuite());
    suites.put("ops5", new Ops5Suite());

    List<String> chosen = new ArrayList<>(List.of(arguments));
    boolean quick = chosen.remove("--quick");
    String usage =
        "Usage: bench [--quick] [SUITE...]\nSuites: " + String.join(", ", suites.keySet());
    if (chosen.contains("--help")) {
      System.out.println(usage);
      return;
    }
    if (!suites.keySet().containsAll(chosen)) {
      System.err.println(usage);
      System.exit(BAD_USAGE);
    }
    suites.forEach(
        (name, suite) -> {
          if (chosen.isEmpty() || chosen.contains(name)) {
            System.out.println("== " + name);
            Results results = new Results(System.err::println);
            suite.run(quick, results);
            System.out.print(TextReport.of(results));
          }
        });
  }
}
