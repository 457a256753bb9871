package dev.clp.internal.heap.policy;

import static dev.clp.internal.heap.policy.Policy.NO_LIMIT;
import static dev.clp.internal.heap.policy.Policy.SKIP;
import static dev.clp.internal.heap.policy.PolicyRig.ROOMY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.internal.word.RawWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When dynamic cells are collected, decided on figures alone. */
@RawWords
class PolicyTest {
  private static final int NURSERY_WORDS = 32 * 1024;
  private static final HeapPolicy NO_BACK_OFF = ROOMY.withRestFactor(0);

  @ParameterizedTest
  @CsvSource({
    // preset, depth, words, collected
    "default, 1, 32766, false",
    "default, 1, 32768, true",
    "default, 5000, 32768, true",
    "paper, 1, 98, false",
    "paper, 10, 100, true",
    "paper, 11, 100000, false",
    "stress, 11, 2, true",
    "stress, 1, 0, false"
  })
  void anExitIsCollectedByItsDepthAndSize(String preset, int depth, int words, boolean collected) {
    HeapPolicy paper = HeapPolicy.paper().withStress(preset.equals("stress"));
    PolicyRig rig = new PolicyRig(preset.equals("default") ? ROOMY : paper);
    for (int level = 0; level < depth; level++) {
      rig.enter();
    }
    rig.allocate(words);
    assertThat(rig.policy.collectsAtExit(rig.state.scope(), 0)).isEqualTo(collected);
  }

  @Test
  void markingGivesUpOnAMostlyLiveRegionUnlessRoomIsShort() {
    PolicyRig rig = new PolicyRig(ROOMY.withMaxBytes(1 << 20).withMinGarbageRatio(0.75));
    rig.allocate(40_000);
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(10_000);
    rig.allocate(40_000);
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(NO_LIMIT);
  }

  @Test
  void aResultIsNotMarkedAgainUntilItsScopeHasDoubled() {
    PolicyRig rig = new PolicyRig(NO_BACK_OFF);
    rig.allocate(100_000);
    rig.compacted(0, 100_000);
    rig.allocate(99_998);
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(SKIP);
    rig.allocate(2);
    assertThat(rig.policy.liveLimitAtExit(0)).isPositive();
  }

  @Test
  void manyExaminedResultsAreMarkedOnceTheyFarOutgrowTheLargest() {
    PolicyRig rig = new PolicyRig(NO_BACK_OFF);
    for (int result = 1; result <= 4; result++) {
      int base = rig.state.top();
      rig.allocate(100_000);
      rig.compacted(base, 100_000);
      assertThat(rig.policy.liveLimitAtExit(0) == SKIP).as("%d", result).isEqualTo(result < 4);
    }
  }

  @Test
  void thePaperMarksWheneverItsThresholdsArePassed() {
    PolicyRig rig = new PolicyRig(HeapPolicy.paper().withMaxBytes(1L << 30));
    rig.allocate(1000);
    rig.compacted(0, 1000);
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({
    // limit in megabytes, live words, words until the next collection
    "1024, 100, 32768",
    "1024, 10000, 80000",
    // Seven eighths of 16 MB, and a quarter of the area's share of the limit, less what is live.
    "1024, 1000000, 835008",
    "8, 100000, 145760"
  })
  void aLoopBacksOffInProportionToWhatItMarked(int megabytes, int liveWords, int words) {
    PolicyRig rig = new PolicyRig(ROOMY.withMaxBytes((long) megabytes << 20));
    rig.allocate(liveWords);
    rig.collectedWhole(liveWords);
    assertThat(rig.wordsUntilDue()).isEqualTo(words);
  }

  @Test
  void freeingARegionDoesNotLengthenTheBackOff() {
    PolicyRig rig = new PolicyRig(ROOMY);
    rig.allocate(20_000);
    rig.collectedWhole(20_000);
    // A callee has made 60,000 words, and no root pointed to them.
    rig.state.reclaimedWords += 60_000;
    rig.policy.afterDiscarding(20_000, 80_000);
    assertThat(rig.wordsUntilDue()).isEqualTo(8 * 20_000 - 60_000);
  }

  @Test
  void aFullHeapEndsTheBackOffAndMakesEveryScopeDue() {
    PolicyRig rig = new PolicyRig(ROOMY);
    rig.allocate(100_000);
    rig.collectedWhole(100_000);
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(SKIP);
    rig.policy.noteDynamicAreaFull();
    assertThat(rig.policy.isMajorDue(rig.state.scope())).isTrue();
    assertThat(rig.wordsUntilDue()).isEqualTo(NURSERY_WORDS);
  }

  @ParameterizedTest
  @CsvSource({
    // back-off factor, live words, words until the major collection
    "0, 100, 65536",
    "0, 500000, 500000",
    "2, 100000, 300000"
  })
  void oldCellsAreDueWhenTheyHaveDoubledApartFromTheBackOff(int factor, int live, int words) {
    PolicyRig rig = new PolicyRig(ROOMY.withRestFactor(factor));
    rig.allocate(live);
    rig.collectedWhole(live);
    assertThat(rig.wordsUntilMajor()).isEqualTo(words);
  }

  @Test
  void aCallFromPlainCodeLooksFirstOnlyAfterMuchWasBuiltInLittleRoom() {
    PolicyRig rig = new PolicyRig(ROOMY.withMaxBytes(1 << 20));
    rig.allocate(10_000);
    rig.policy.afterPlainCall();
    assertThat(rig.state.needsRoom()).isFalse();
    rig.allocate(50_000);
    rig.policy.afterPlainCall();
    assertThat(rig.state.needsRoom()).isTrue();
    rig.policy.beforePlainCall();
    rig.allocate(100);
    rig.policy.afterPlainCall();
    assertThat(rig.state.needsRoom()).isFalse();
  }

  @Test
  void slicesGrowWhileMuchSurvivesAndShrinkWhenLittleDoes() {
    Pace pace = new PolicyRig(ROOMY).policy.declarePace();
    int shortWords = pace.sliceWords();
    for (int slice = 0; slice < 10; slice++) {
      pace.afterSlice(pace.sliceWords() / 2);
    }
    assertThat(pace.sliceWords()).isEqualTo(32 * shortWords);
    pace.afterSlice(pace.sliceWords() / 50);
    assertThat(pace.sliceWords()).isEqualTo(32 * shortWords);
    for (int slice = 0; slice < 10; slice++) {
      pace.afterSlice(0);
    }
    assertThat(pace.sliceWords()).isEqualTo(shortWords);
  }

  @Test
  void aSliceIsAtMostAnEighthOfTheHeap() {
    Pace pace = new PolicyRig(ROOMY.withMaxBytes(1 << 20)).policy.declarePace();
    pace.afterSlice(pace.sliceWords());
    assertThat(pace.sliceWords() * Long.BYTES).isEqualTo((1 << 20) / 8);
  }

  @Test
  void aDeclaredPaceTakesThePlaceOfTheBackOff() {
    PolicyRig rig = new PolicyRig(ROOMY);
    Pace pace = rig.policy.declarePace();
    pace.afterSlice(pace.sliceWords());
    rig.allocate(50_000);
    rig.collectedWhole(50_000);
    assertThat(rig.wordsUntilDue()).isEqualTo(NURSERY_WORDS);
    assertThat(NURSERY_WORDS + rig.wordsUntilMajor()).isEqualTo(pace.sliceWords() / 2);
  }

  @Test
  void stressCollectsSmallRegionsInFullAndStaysLinearOnLargeOnes() {
    PolicyRig rig = new PolicyRig(ROOMY.withStress(true));
    rig.allocate(2048);
    rig.compacted(0, 2048);
    assertThat(rig.state.isDue()).isTrue();
    assertThat(rig.policy.isMajorDue(rig.state.scope())).isTrue();
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(NO_LIMIT);
    assertThat(rig.policy.checksHeapOf(rig.state.top())).isTrue();
    rig.allocate(2);
    assertThat(rig.policy.isMajorDue(rig.state.scope())).isFalse();
    assertThat(rig.policy.liveLimitAtExit(0)).isEqualTo(SKIP);
    assertThat(rig.policy.checksHeapOf(rig.state.top())).isFalse();
    assertThat(rig.policy.declarePace().sliceWords()).isZero();
  }
}
