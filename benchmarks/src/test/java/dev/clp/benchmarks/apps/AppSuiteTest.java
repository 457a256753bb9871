package dev.clp.benchmarks.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.clp.benchmarks.process.Outcome;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class AppSuiteTest {
  private static final List<Outcome> CLP = List.of(run("7", 3, 40), run("7", 2, 50));
  private static final List<Outcome> PLAIN = List.of(run("7", 1, 160), run("7", 9, 200));
  private static final List<Outcome> SERIAL = List.of(run("7", 4, 90), run("7", 5, 80));

  @Test
  void theLeastFiguresAreComparedWithTheBetterPlainJava() {
    Results results = report(runs(CLP, PLAIN, SERIAL));

    assertThat(results.checks()).singleElement().matches(Results.Check::holds);
    assertThat(results.ratios())
        .extracting(PeerRatio::peer, PeerRatio::greatest)
        .containsExactly(
            tuple("the faster plain Java", 2.0),
            tuple("the smaller plain Java", 0.5),
            tuple("plain Java with default flags", 0.25));
  }

  @Test
  void theLastRowIsTheGeometricMean() {
    Results results =
        report(runs(CLP, PLAIN, SERIAL), runs(List.of(run("7", 8, 40)), PLAIN, SERIAL));

    Table time = (Table) results.blocks().get(0);
    assertThat(time.figures("clp / faster Java").get(2)).isCloseTo(4, within(1e-9));
  }

  @Test
  void oneOtherAnswerFailsTheCheckAndLeavesNoRatio() {
    Results results = report(runs(CLP, PLAIN, List.of(run("7", 4, 90), run("8", 5, 80))));

    assertThat(results.checks())
        .containsExactly(
            new Results.Check("planner gives one answer in all its runs; it gave [7, 8]", false));
    assertThat(results.ratios()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProcessFindsItsClassesAndReportsItsPeak() {
    try (Workspace workspace = new Workspace()) {
      for (Side side : List.of(Side.CLP, Side.SERIAL_JAVA)) {
        Outcome outcome = workspace.run(side.contestant(Application.DESTRUCT, 1).command());
        assertThat(outcome.status()).as(outcome.describe()).isZero();
        assertThat(AppProcess.peakMegabytes(outcome)).isBetween(10.0, 1000.0);
      }
    }
  }

  private static Outcome run(String answer, double seconds, int megabytes) {
    return new Outcome(0, answer + "\n", "a warning\n" + megabytes * 1024 + "\n", seconds);
  }

  private static AppRuns runs(List<Outcome> clp, List<Outcome> plain, List<Outcome> serial) {
    return new AppRuns(Application.PLAN, List.of(clp, plain, serial));
  }

  private static Results report(AppRuns... all) {
    Results results = new Results(step -> {});
    AppSuite.report(List.of(all), results);
    return results;
  }
}
