package dev.clp.benchmarks.heap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import dev.clp.diagnosis.DiagnosisMain;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosisSuiteTest {
  @Test
  void everyRowAndVerdictOfTheCommandIsRead() {
    Results results = new Results(step -> {});
    DiagnosisSuite.report(ChildJvm.run(List.of(), DiagnosisMain.class, "--size", "200"), results);
    assertThat(results.checks()).hasSize(12).allMatch(Results.Check::holds);
    assertThat(((Table) results.blocks().get(1)).rows()).hasSize(12);
    assertThat(((Table) results.blocks().get(2)).rows())
        .hasSize(13)
        .contains(new Table.Row("dynamic, published", List.of(424_719.0, 26_877.0, 80_000.0)));
  }
}
