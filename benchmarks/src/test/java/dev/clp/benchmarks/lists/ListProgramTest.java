package dev.clp.benchmarks.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.benchmarks.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ListProgramTest {
  private static final int SMALL_SIZE = 5;

  @ParameterizedTest
  @CsvSource({
    "TAK, 6, 7",
    "NAIVE_REVERSE, 3, 2946",
    "DIFFERENTIATION, 2, 18",
    "QUEENS, 6, 4",
    "BINARY_TREES, 4, 590",
    "MERGE_SORT, 50, 262190805",
    "RED_BLACK_TREE, 50, 1337137919"
  })
  void bothVersionsGiveTheKnownAnswer(ListProgram program, int size, long expected) {
    assertThat(program.onPlainJava(size)).isEqualTo(expected);
    try (Heap heap = Heap.create(HeapPolicy.defaults().withStress(true))) {
      assertThat(heap.call(() -> program.onClp(size))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void bothVersionsAgreeAtFullSizeInHalfTheTightLimit(ListProgram program) {
    long maxBytes = (long) program.tightMegabytes << 19;
    try (Heap heap = Heap.create(HeapPolicy.defaults().withMaxBytes(maxBytes))) {
      assertThat(heap.call(() -> program.onClp(program.size())))
          .isEqualTo(program.onPlainJava(program.size()));
    }
  }

  @Test
  void lispAndCAgreeWithJava() {
    try (ForeignPeers peers = new ForeignPeers(new Results(step -> {}))) {
      assumeTrue(peers.hasSbcl && peers.hasC);
      peers.compile();
      for (ListProgram program : ListProgram.values()) {
        assertThat(peers.onSbcl(program, SMALL_SIZE, 0).checksum())
            .as(program.title)
            .isEqualTo(program.onPlainJava(SMALL_SIZE));
      }
      assertThat(peers.takInC(SMALL_SIZE, 0).checksum())
          .isEqualTo(ListProgram.TAK.onPlainJava(SMALL_SIZE));
    }
  }

  @Test
  void aProcessReportsItsChecksumOrThatMemoryRanOut() {
    assertThat(JavaContender.CLP.run(ListProgram.QUEENS, 0).checksum()).isEqualTo(724);
    assertThat(JavaContender.CLP.run(ListProgram.BINARY_TREES, 0, "-Xmx8m")).isEqualTo(Run.NONE);
    assertThat(JavaContender.SERIAL.run(ListProgram.BINARY_TREES, 0, "-Xmx8m")).isEqualTo(Run.NONE);
  }
}
