package dev.clp.benchmarks.copying;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy.Balancing;
import dev.clp.internal.copy.CopyReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
  @ParameterizedTest
  @EnumSource(names = "FLAT_LIST", mode = EnumSource.Mode.EXCLUDE)
  void eightCopiersShareATreeAtLeastSixfold(HeapShape shape) {
    CopyReport first = Simulation.of(shape, 20_000, Balancing.DEFAULT).get(0);
    assertThat(first.potentialSpeedUp()).isBetween(6.0, (double) Simulation.COPIERS);
    assertThat(first.total().marksSaved() > 0).isEqualTo(shape == HeapShape.WHITE_TREE);
  }
}
