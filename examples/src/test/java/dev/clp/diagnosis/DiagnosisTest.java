package dev.clp.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.ConsKind;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class DiagnosisTest {
  @Test
  void hasThePapersSizeAndFindsEveryFault() {
    Workload workload = Workload.run(HeapPolicy.paper(), 40_000, 1);
    assertThat(workload.outcomes()).hasSize(6).allMatch(Workload.Outcome::isRight);
    assertThat(workload.statistics().liveCells(ConsKind.SEMI_STATIC)).isBetween(178_000L, 182_000L);
    assertThat(workload.statistics().runs(HeapStatistics.Collection.FUNCTION_EXIT)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 150})
  void givesTheSameDiagnosesUnderStress(int size) {
    Workload stressed = Workload.run(HeapPolicy.defaults().withStress(true), size, size);
    assertThat(stressed.outcomes())
        .allMatch(Workload.Outcome::isRight)
        .isEqualTo(Workload.run(HeapPolicy.defaults(), size, size).outcomes());
  }

  @Test
  void printsBothTablesBesideThePublishedFigures() {
    StringWriter output = new StringWriter();
    CommandLine command = new CommandLine(new DiagnosisMain()).setOut(new PrintWriter(output));
    assertThat(command.execute("--size", "500")).isZero();
    assertThat(output.toString())
        .contains("stand-in", "Table 3", "Table 4")
        .containsPattern("published +904 +603 +32 +0.92\\R +paper .*\\R +default ");
  }

  @Test
  void refusesAnEmptyMachine() {
    StringWriter errors = new StringWriter();
    CommandLine command = new CommandLine(new DiagnosisMain()).setErr(new PrintWriter(errors));
    assertThat(command.execute("--size", "0")).isEqualTo(2);
    assertThat(errors.toString()).startsWith("--size must be at least 1");
  }
}
