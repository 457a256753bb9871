package dev.clp.benchmarks.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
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
        .containsExactly("8% marked", "24% marked", "marking done");
    int inUse = result.lastCycle().get(2).chunks().stream().mapToInt(marks -> marks[0]).sum();
    assertThat((double) inUse / ScanExperiment.AREA_CELLS).isBetween(0.36, 0.42);
    // Marking starts with 5% free, and frees all but the ballast.
    DoubleSummaryStatistics freeShare =
        result.freeCells().stream()
            .mapToDouble(point -> point.y() * 1024 / ScanExperiment.AREA_CELLS)
            .summaryStatistics();
    assertThat(freeShare.getMin()).isBetween(0.01, 0.05);
    assertThat(freeShare.getMax()).isBetween(0.58, 0.64);
  }
}
