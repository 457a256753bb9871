package dev.clp.benchmarks.lists;

import static dev.clp.benchmarks.lists.JavaContender.CLP;
import static dev.clp.benchmarks.lists.JavaContender.G1;
import static dev.clp.benchmarks.lists.JavaContender.PARALLEL;
import static dev.clp.benchmarks.lists.JavaContender.SERIAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.clp.benchmarks.lists.Measurements.Runs;
import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ListSuiteTest {
  private static final Runs ROOMY =
      new Runs(Map.of(CLP, run(2), G1, run(8), PARALLEL, run(4), SERIAL, run(5)), Run.NONE);

  @Test
  void clpIsComparedWithTheFastestCollectorThatFinished() {
    Runs tight =
        new Runs(Map.of(CLP, run(3), G1, Run.NONE, PARALLEL, run(24), SERIAL, run(12)), Run.NONE);

    Results results = report(tight);

    assertThat(results.checks()).singleElement().matches(Results.Check::holds);
    assertThat(ratiosIn(results, "Time of one run")).containsExactly(0.5);
    assertThat(ratiosIn(results, "Time under a tight memory limit")).containsExactly(0.25);
  }

  @Test
  void theHeadlineLeavesOutAPeerThatDidNotRun() {
    assertThat(report(ROOMY).ratios())
        .extracting(PeerRatio::peer, PeerRatio::greatest)
        .containsExactly(
            tuple("plain Java's fastest collector", 0.5),
            tuple("plain Java under G1", 1.0),
            tuple("plain Java's smallest process", 1.0),
            tuple("plain Java's fastest collector", 0.5));
  }

  @Test
  void oneWrongAnswerFailsTheCheck() {
    Results results = report(new Runs(ROOMY.onJava(), new Run(10, 1, 1)));

    assertThat(results.checks()).singleElement().matches(check -> !check.holds());
  }

  private static Run run(double milliseconds) {
    return new Run(9, milliseconds, 40);
  }

  private static Results report(Runs tight) {
    Results results = new Results(step -> {});
    ListSuite.report(
        List.of(new Measurements(ListProgram.TAK, ROOMY, tight, Run.NONE)), true, results);
    return results;
  }

  private static List<Double> ratiosIn(Results results, String title) {
    return results.blocks().stream()
        .filter(block -> block instanceof Table table && table.title().equals(title))
        .flatMap(block -> ((Table) block).figures("clp / best Java").stream())
        .toList();
  }
}
