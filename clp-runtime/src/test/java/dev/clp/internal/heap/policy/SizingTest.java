package dev.clp.internal.heap.policy;

import static dev.clp.internal.heap.policy.PolicyRig.ROOMY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.internal.word.RawWords;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How the two areas share the limit, and when Java is asked to collect. */
@RawWords
class SizingTest {
  private static final int LIMIT_WORDS = 1 << 20;
  private static final long LIMIT_BYTES = (long) LIMIT_WORDS * Long.BYTES;

  private final PolicyRig rig = new PolicyRig(ROOMY.withMaxBytes(LIMIT_BYTES));
  private final HeapState state = rig.state;
  private final AreaSizer sizer = rig.policy.sizer();

  @Test
  void theArrayGrowsUpToAllButTheSemiStaticShare() {
    List<Integer> capacities = new ArrayList<>();
    for (int next = sizer.grownCapacity(2); next != AreaSizer.NONE; next = sizer.grownCapacity(2)) {
      capacities.add(next);
      state.capacityWords = next;
      state.top = AreaSizer.withoutReserve(next);
    }
    assertThat(capacities)
        .startsWith(256, 1024, 4096)
        .endsWith(LIMIT_WORDS / 4, LIMIT_WORDS / 16 * 15);
  }

  @Test
  void javaIsAskedForLessButNotForVeryLittle() {
    state.capacityWords = 8000;
    state.top = 7500;
    assertThat(sizer.capacityAfterRefusal(16_000, 2)).isEqualTo(12_000);
    assertThat(sizer.capacityAfterRefusal(16_000, 5000)).isEqualTo(AreaSizer.NONE);
    assertThat(sizer.capacityAfterRefusal(9000, 2)).isEqualTo(AreaSizer.NONE);
  }

  @Test
  void anArrayShrinksOnlyAfterAWholeRoundOfLittleUse() {
    PolicyRig large = new PolicyRig(ROOMY);
    large.state.capacityWords = 1 << 24;
    large.allocate(1 << 23);
    large.compacted(0, 100);
    assertThat(large.policy.sizer().capacityAfterWholeCollection()).isEqualTo(1 << 24);
    assertThat(large.policy.sizer().capacityAfterWholeCollection()).isEqualTo(1 << 20);
  }

  @Test
  void onlyAFullSemiStaticAreaMayUseItsReserve() {
    assertThat(sizer.canAfford(sizer.freeBytes())).isFalse();
    rig.policy.noteSemiStaticAreaFull();
    assertThat(sizer.canAfford(sizer.freeBytes())).isTrue();
    assertThat(sizer.canAfford(sizer.freeBytes() + 1)).isFalse();
  }

  @Test
  void aLargeSemiStaticAreaIsCollectedOnceEachTimeTheDynamicOneDoubles() {
    state.addSemiStaticBytes(LIMIT_BYTES / 4);
    List<Integer> squeezedAt = new ArrayList<>();
    while (state.top < 700_000) {
      rig.allocate(50_000);
      rig.compacted(0, state.top);
      if (state.isExhausted()) {
        squeezedAt.add(state.top);
        rig.policy.afterFullCollection();
      }
    }
    assertThat(squeezedAt).containsExactly(200_000, 450_000);
  }

  @Test
  void theSemiStaticPlanFollowsTheLiveCellsWithinTheLimit() {
    SemiStaticSizer plan = rig.policy.semiStaticSizer();
    plan.renew(64 * 1024, 64 * 1024, 64 * 1024, 0);
    assertThat(plan.plannedCells()).isEqualTo(103 * 1024);
    assertThat(plan.isCycleDue(77 * 1024, 0)).isFalse();
    assertThat(plan.isCycleDue(78 * 1024, 0)).isTrue();
    assertThat(plan.isCycleDue(0, LIMIT_WORDS / 4)).isTrue();

    state.addSemiStaticBytes(400 * SemiStaticSizer.CHUNK_BYTES);
    plan.renew(400 * 1024, 400 * 1024, 400 * 1024, 0);
    assertThat(2 * plan.plannedCells()).isBetween(800 * 1024, LIMIT_WORDS);
  }

  @Test
  void javaCollectsForDeadHoldersOnlyOnceTheCellsOutweighItsOwnObjects() {
    PolicyRig large = new PolicyRig(ROOMY);
    DeadHolders holders = large.policy.deadHolders();
    large.allocate(1 << 21);
    assertThat(holders.maySaveDynamicCells(0, 64 << 20)).isFalse();
    assertThat(holders.maySaveDynamicCells(0, 8 << 20)).isTrue();
    assertThat(holders.maySaveDynamicCells(large.state.top() - 100, 8 << 20)).isFalse();
    holders.afterMajor(true);
    assertThat(holders.maySaveDynamicCells(0, 8 << 20)).isFalse();

    assertThat(large.policy.collectsJavaBeforeCycle(1 << 21, 4, 64 << 20)).isFalse();
    assertThat(large.policy.collectsJavaBeforeCycle(1 << 21, 3, 8 << 20)).isFalse();
    assertThat(large.policy.collectsJavaBeforeCycle(1 << 21, 4, 8 << 20)).isTrue();
  }
}
