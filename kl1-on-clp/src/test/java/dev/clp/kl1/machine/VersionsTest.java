package dev.clp.kl1.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.machine.term.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shared vectors and strings against a model that copies. */
class VersionsTest {
  private static final int LENGTH = 203;
  private static final int UPDATES = 400;

  @ParameterizedTest
  @EnumSource(MrbMode.class)
  void everyVersionOfAVectorKeepsItsContent(MrbMode mode) {
    TestMachine.run(
        mode, machine -> branch(machine, TestMachine.vector(machine.store(), new long[LENGTH])));
  }

  @ParameterizedTest
  @EnumSource(MrbMode.class)
  void everyVersionOfAStringKeepsItsContent(MrbMode mode) {
    long header = Words.byteHeader(Words.LATIN1_TYPE, LENGTH);
    TestMachine.run(mode, machine -> branch(machine, machine.store().newByteBlock(header)));
  }

  private static void branch(Machine machine, long zeros) {
    Store store = machine.store();
    Random random = new Random(1);
    List<Long> versions = new ArrayList<>(List.of(Words.black(zeros)));
    List<long[]> models = new ArrayList<>(List.of(new long[LENGTH]));
    int topBefore = Memory.current().top();
    for (int step = 0; step < UPDATES; step++) {
      int from = random.nextBoolean() ? step : random.nextInt(step + 1);
      int index = random.nextInt(LENGTH);
      long[] model = models.get(from).clone();
      model[index] = random.nextInt(4) == 0 ? model[index] : random.nextInt(256);
      versions.add(store.with(versions.get(from), index, model[index]));
      models.add(model);

      int read = random.nextInt(step + 2);
      assertThat(content(store, versions.get(read))).isEqualTo(models.get(read));
      assertThat(machine.unifier().areEqual(versions.get(from), versions.get(step + 1)))
          .isEqualTo(Arrays.equals(models.get(from), model));
    }
    assertThat(Memory.current().top() - topBefore).isLessThan(2 * LENGTH + 5 * UPDATES);
    Heap.current().verify();
  }

  private static long[] content(Store store, long block) {
    long[] content = new long[store.length(block)];
    Arrays.setAll(
        content, i -> store.isString(block) ? store.byteAt(block, i) : store.element(block, i));
    return content;
  }
}
