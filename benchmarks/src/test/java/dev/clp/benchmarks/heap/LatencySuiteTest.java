package dev.clp.benchmarks.heap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.benchmarks.heap.LatencySuite.Runs;
import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatencySuiteTest {
  private static final Runs ONCE = runs(run("7", 1, 400));

  @Test
  void eachPercentileHasItsOwnMedianAndTheTailItsRange() {
    Runs clp = runs(run("7", 2, 900), run("7", 9, 20), run("7", 1, 40));
    Runs zgc = runs(run("7", 1, 10), run("7", 1, 500), run("7", 1, 80));

    Results results = report(clp, zgc);

    Table requests = (Table) results.blocks().get(0);
    assertThat(requests.figures("50%")).containsExactly(2.0, 1.0, 1.0, 1.0);
    assertThat(requests.figures("99.9%")).containsExactly(40.0, 400.0, 400.0, 80.0);
    assertThat(requests.figures("Least 99.9%")).containsExactly(20.0, 400.0, 400.0, 10.0);
    assertThat(requests.figures("Most 99.9%")).containsExactly(900.0, 400.0, 400.0, 500.0);
    assertThat(results.ratios()).extracting(PeerRatio::greatest).containsExactly(0.1, 0.5);
  }

  @Test
  void aWrongChecksumInAnyRunFailsTheCheck() {
    Results results = report(runs(run("7", 1, 10), run("8", 1, 10)), ONCE);

    assertThat(results.checks())
        .extracting(Results.Check::holds)
        .containsExactly(false, true, true);
  }

  private static Results report(Runs clp, Runs zgc) {
    Results results = new Results(step -> {});
    LatencySuite.reportRequests(clp, ONCE, ONCE, zgc, results);
    return results;
  }

  private static Runs runs(Json... reports) {
    return new Runs("contestant", List.of(reports));
  }

  private static Json run(String checksum, int typicalMicros, int tailMicros) {
    return Json.parse(
        """
        {"checksum": "%s", "requests": {"50": %s, "99": 10, "99.9": %s, "99.99": 999, "100": 999}}
        """
            .formatted(checksum, typicalMicros, tailMicros));
  }
}
