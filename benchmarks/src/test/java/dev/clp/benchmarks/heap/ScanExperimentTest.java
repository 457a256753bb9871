package dev.clp.benchmarks.heap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScanExperimentTest {
  @Test
  void theShellRunsThroughCyclesWithBoundedScansInAFixedArea() {
    ScanExperiment.Result result = ScanExperiment.run(true, true, 2);
    assertThat(result.scans().longestCells()).isBetween(900, 1000);
    assertThat(result.isRight()).isTrue();
    assertThat(result.overruns()).isZero();
    assertThat(result.lastCycle())
        .extracting(ScanExperiment.Census::moment)
        .containsExactly("step 8", "step 24", "end");
    int inUse = result.lastCycle().get(2).chunks().stream().mapToInt(marks -> marks[0]).sum();
    assertThat((double) inUse / ScanExperiment.AREA_CELLS).isBetween(0.36, 0.42);
    double freeAtTheEnd = result.freeCells().get(result.freeCells().size() - 1).y() * 1024;
    assertThat(freeAtTheEnd).isEqualTo(ScanExperiment.AREA_CELLS - inUse);
  }
}
