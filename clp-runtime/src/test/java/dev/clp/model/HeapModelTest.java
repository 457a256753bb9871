package dev.clp.model;

import static dev.clp.ConsKind.DYNAMIC;
import static dev.clp.ConsKind.SEMI_STATIC;
import static dev.clp.ConsKind.STATIC;
import static dev.clp.ConsKind.TEMPORARY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Clp;
import dev.clp.ConsKind;
import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Random programs must leave the heap and a model of plain objects with the same graph. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class HeapModelTest {
  private static final List<ConsKind> ALL_KINDS =
      List.of(TEMPORARY, DYNAMIC, SEMI_STATIC, SEMI_STATIC, SEMI_STATIC, STATIC);

  private static final int STEPS_PER_CALL = 150;

  @Property(seed = "1")
  void dynamicAndStaticCellsUnderStress(@ForAll long seed) {
    HeapPolicy policy = HeapPolicy.defaults().withStress(true);
    HeapStatistics statistics = run(seed, policy, List.of(DYNAMIC, DYNAMIC, STATIC), 600);
    assertThat(statistics.runs(Collection.FUNCTION_EXIT)).isGreaterThan(20);
    assertThat(statistics.runs(Collection.LOOP)).isGreaterThan(20);
  }

  @Property(seed = "2")
  void allKindsUnderStress(@ForAll long seed, @ForAll boolean paper) {
    HeapPolicy policy = paper ? HeapPolicy.paper() : HeapPolicy.defaults();
    HeapStatistics statistics = run(seed, policy.withStress(true), ALL_KINDS, 400);
    assertThat(statistics.runs(Collection.SEMI_STATIC)).isGreaterThan(20);
  }

  @Property(seed = "3")
  void allKindsUnderThePaperPreset(@ForAll long seed) {
    HeapPolicy policy = HeapPolicy.paper().withSemiStaticCells(2048).withMaxBytes(1 << 20);
    HeapStatistics statistics = run(seed, policy, ALL_KINDS, 3000);
    assertThat(statistics.runs(Collection.FUNCTION_EXIT)).isPositive();
  }

  /** Cycles here last for many actions, so the barriers see every kind of change. */
  @Property(seed = "4")
  void allKindsWhileMarkingCrawls(@ForAll long seed) {
    HeapPolicy policy =
        HeapPolicy.defaults()
            .withMaxBytes(512 << 10)
            .withSemiStaticCells(1024)
            .withMarkThreshold(1)
            .withMarkInterval(1)
            .withMarkStep(2);
    HeapStatistics statistics = run(seed, policy, ALL_KINDS, 3000);
    assertThat(statistics.runs(Collection.SEMI_STATIC)).isPositive();
  }

  @Property(seed = "5", tries = 4)
  void allKindsUnderTheDefaultPreset(@ForAll long seed, @ForAll boolean incremental) {
    HeapPolicy policy =
        HeapPolicy.defaults().withIncremental(incremental).withSemiStaticCells(16 * 1024);
    HeapStatistics statistics = run(seed, policy, ALL_KINDS, 30_000);
    assertThat(statistics.runs(Collection.SEMI_STATIC)).isPositive();
  }

  @Property(seed = "6", tries = 30)
  void allKindsCopiedUnderStress(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int threads, @ForAll boolean paper) {
    HeapPolicy policy = paper ? HeapPolicy.paper() : HeapPolicy.defaults();
    policy = policy.withStress(true).withCopyThreads(threads).withPageWords(8);
    assertWasCopied(run(seed, policy, ALL_KINDS, 400));
  }

  @Property(seed = "7", tries = 15)
  void allKindsCopiedWhileMarkingCrawls(@ForAll long seed) {
    HeapPolicy policy =
        HeapPolicy.defaults()
            .withMaxBytes(512 << 10)
            .withSemiStaticCells(1024)
            .withMarkThreshold(1)
            .withMarkInterval(1)
            .withMarkStep(2)
            .withCopyThreads(3)
            .withPageWords(16);
    assertWasCopied(run(seed, policy, ALL_KINDS, 3000));
  }

  private static void assertWasCopied(HeapStatistics statistics) {
    assertThat(statistics.toString()).containsPattern("copies [1-9]");
  }

  private static HeapStatistics run(long seed, HeapPolicy policy, List<ConsKind> kinds, int steps) {
    try (Heap heap = Heap.create(policy)) {
      World.staticTerm = Clp.NIL;
      World world = new World(seed, kinds);
      RandomProgram program = new RandomProgram(world);
      for (int taken = 0; taken < steps; taken += STEPS_PER_CALL - Math.max(0, world.stepsLeft)) {
        world.stepsLeft = STEPS_PER_CALL;
        heap.run(() -> program.runFromPlain(0));
        heap.verify();
      }
      return heap.statistics();
    }
  }
}
