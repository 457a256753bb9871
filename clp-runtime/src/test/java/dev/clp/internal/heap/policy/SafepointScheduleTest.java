package dev.clp.internal.heap.policy;

import static dev.clp.internal.heap.policy.PolicyRig.ROOMY;
import static dev.clp.internal.heap.policy.SafepointSchedule.State.CYCLE_REQUESTED;
import static dev.clp.internal.heap.policy.SafepointSchedule.State.QUIET;
import static dev.clp.internal.heap.policy.SafepointSchedule.State.RECOVERING;
import static dev.clp.internal.heap.policy.SafepointSchedule.State.UNWINDING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.word.RawWords;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@RawWords
class SafepointScheduleTest {
  private final PolicyRig rig = new PolicyRig(ROOMY);
  private final SafepointSchedule schedule = rig.schedule;

  @Test
  void eachScopeAroundACycleIsCollectedOnce() {
    long[] outers = {rig.enter(), rig.enter()};
    assertThat(schedule.state()).isEqualTo(QUIET);
    schedule.requestCycle();
    assertThat(schedule.state()).isEqualTo(CYCLE_REQUESTED);
    for (int level = outers.length - 1; level >= 0; level--) {
      schedule.unwindFromOuterScope();
      assertThat(schedule.state()).isEqualTo(QUIET);
      rig.enter();
      assertThat(schedule.state()).as("a new callee").isEqualTo(QUIET);
      rig.state.resume(outers[level]);
      assertThat(schedule.state()).isEqualTo(UNWINDING);
    }
    schedule.unwindFromOuterScope();
    assertThat(schedule.state()).isEqualTo(QUIET);
  }

  @Test
  void aCycleThatStartsAtAReturnLeavesTheCallerToBeCollected() {
    rig.enter();
    schedule.requestCycle();
    schedule.unwindFromThisScope();
    assertThat(schedule.state()).isEqualTo(UNWINDING);
  }

  @Test
  void nothingStartsWhereMarkingIsBarred() {
    long outer = rig.enter();
    rig.state.resume(rig.state.scope() | Scope.MARKING_BARRED);
    rig.policy.noteDynamicAreaFull();
    assertThat(schedule.state()).isEqualTo(QUIET);
    rig.state.resume(outer);
    assertThat(schedule.state()).isEqualTo(RECOVERING);
  }

  @Test
  void recoveryLastsUntilEveryShortageIsOver() {
    rig.policy.noteDynamicAreaFull();
    rig.policy.noteSemiStaticAreaFull();
    rig.policy.noteDynamicRoom();
    rig.policy.noteSemiStaticWords(ROOMY.maxBytes() / Long.BYTES);
    schedule.unwindFromOuterScope();
    assertThat(schedule.state()).isEqualTo(RECOVERING);
    rig.policy.noteSemiStaticWords(1000);
    assertThat(schedule.state()).isEqualTo(CYCLE_REQUESTED);
  }

  @Test
  void fullCollectionsAreRationedAfterEachFailure() {
    assertThat(schedule.takeRecoveryAfterHandler()).isFalse();
    for (int failure = 0; failure < 2; failure++) {
      rig.policy.noteDynamicAreaFull();
      assertThat(IntStream.rangeClosed(1, 40).filter(n -> schedule.takeRecoveryInLoop()))
          .containsExactly(1, 2, 4, 8, 16, 32);
      assertThat(IntStream.rangeClosed(1, 40).filter(n -> schedule.takeRecoveryAfterHandler()))
          .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    }
  }

  @Test
  void aLargeScopeIsCollectedWholeOnlyEachTimeTheSemiStaticAreaDoubles() {
    rig.allocate(1000);
    assertThat(schedule.takeMajorForCycle(0)).isTrue();
    rig.allocate(1_000_000);
    assertThat(IntStream.rangeClosed(1, 20).filter(n -> schedule.takeMajorForCycle(1000L * n)))
        .containsExactly(1, 3, 7, 15);
  }

  @Test
  void thePaperTurnsAvoidedExitsIntoWholeCollectionsAndThoseIntoCycles() {
    PolicyRig paper = new PolicyRig(HeapPolicy.paper());
    int wholeCollections = 0;
    int avoidedExits = 0;
    while (!paper.schedule.isCycleRequested() && avoidedExits < 1000) {
      long outer = paper.enter();
      paper.schedule.noteAvoidedExit();
      avoidedExits++;
      assertThat(paper.schedule.takeWholeArea()).as("under a function").isFalse();
      paper.state.resume(outer);
      if (paper.state.wantsSafepoint() && paper.schedule.takeWholeArea()) {
        wholeCollections++;
      }
    }
    assertThat(avoidedExits).isEqualTo(6 * 50);
    assertThat(wholeCollections).isEqualTo(6);
  }

  @Test
  void underStressACycleIsAlwaysWantedOnceThereIsASemiStaticCell() {
    SafepointSchedule stressed = new PolicyRig(ROOMY.withStress(true)).schedule;
    assertThat(stressed.state()).isEqualTo(QUIET);
    stressed.noteFirstSemiStaticCell();
    stressed.unwindFromOuterScope();
    assertThat(stressed.state()).isEqualTo(CYCLE_REQUESTED);
  }
}
