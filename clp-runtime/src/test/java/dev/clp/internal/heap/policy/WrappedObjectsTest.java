package dev.clp.internal.heap.policy;

import static dev.clp.internal.heap.policy.PolicyRig.ROOMY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** When Java's memory asks for a semi-static cycle, decided on figures alone. */
class WrappedObjectsTest {
  private static final long MEGABYTE = 1 << 20;

  private final PolicyRig rig = new PolicyRig(ROOMY);
  private final WrappedObjects policy = rig.policy.wrappedObjects();

  @Test
  void growthThatSurvivesAJavaCollectionAsksForACycle() {
    policy.afterSample(10 * MEGABYTE, true, 0);
    policy.afterSample(25 * MEGABYTE, true, 0);
    assertThat(rig.schedule.isCycleRequested()).isFalse();
    policy.afterSample(27 * MEGABYTE, true, 0);
    assertThat(rig.schedule.isCycleRequested()).isTrue();
  }

  @Test
  void javasOwnGarbageAsksForNothing() {
    for (int round = 0; round < 10; round++) {
      policy.afterSample(10 * MEGABYTE, true, 0);
      policy.afterSample(500 * MEGABYTE, false, 0);
    }
    assertThat(rig.schedule.isCycleRequested()).isFalse();
  }

  @Test
  void manyLiveCellsRaiseTheBudgetAndGrowthThenPaysForMarkingThem() {
    long words = 64 * MEGABYTE / Long.BYTES;
    policy.afterSample(10 * MEGABYTE, true, words);
    assertThat(policy.afterSample(74 * MEGABYTE, true, words)).isZero();
    policy.afterSample(75 * MEGABYTE, true, words);
    assertThat(rig.schedule.isCycleRequested()).isTrue();
    assertThat(policy.afterSample(91 * MEGABYTE, false, words)).isEqualTo(words / 4);
  }
}
