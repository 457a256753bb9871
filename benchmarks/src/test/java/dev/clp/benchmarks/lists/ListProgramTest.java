package dev.clp.benchmarks.lists;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListProgramTest {
  @ParameterizedTest
  @CsvSource({"TAK, 6, 7", "NAIVE_REVERSE, 3, 2946", "BINARY_TREES, 4, 590", "QUEENS, 6, 4"})
  void bothVersionsGiveTheKnownAnswer(ListProgram program, int size, long expected) {
    assertThat(program.onPlainJava(size)).isEqualTo(expected);
    try (Heap heap = Heap.create(HeapPolicy.defaults().withStress(true))) {
      assertThat(heap.call(() -> program.onClp(size))).isEqualTo(expected);
    }
  }
}
