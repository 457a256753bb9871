package dev.clp.kl1.workers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the pacer to the promises in its class comment, against a model of a program in a time that
 * is only counted. The numbers here are those of the promises, and every bound is worked out from
 * them.
 */
class PacerTest {
  private static final long MS = 1_000_000;
  private static final long RUN = 100_000 * MS;

  /** What a program does in its parallel phases. */
  enum Work {
    COARSE(0.5, 0, 0.95),
    /** As many suspensions as a coarse-grained phase can have. */
    BARELY_COARSE(0.5, 1.0 / 201, 0.95),
    FINE(0.5, 1.0 / 199, 1.1),
    SERIAL(1.0 / 33, 0, 1.1);

    final double helpedShare;
    final double suspensionsPerReduction;
    final double requiredSpeedUp;

    Work(double helpedShare, double suspensionsPerReduction, double requiredSpeedUp) {
      this.helpedShare = helpedShare;
      this.suspensionsPerReduction = suspensionsPerReduction;
      this.requiredSpeedUp = requiredSpeedUp;
    }
  }

  /** A run, with the length of each parallel phase and of the sequential time before it. */
  private record Run(double speedUp, List<Long> parallel, List<Long> sequential) {}

  @Test
  void runBeginsAloneUntilEitherMarkOfWarmth() {
    assertThat(run(RUN, Work.COARSE, time -> 0.125, time -> 1).sequential()).startsWith(160 * MS);
    assertThat(run(RUN, Work.COARSE, time -> 0.001, time -> 1).sequential()).startsWith(600 * MS);
  }

  @ParameterizedTest
  @EnumSource
  void programThatGainsIsSharedNearlyAlways(Work work) {
    Run run = run(RUN, work, time -> 1, time -> 2);
    assertThat(run.speedUp()).isGreaterThan(leastWhenDoubled(RUN, 600 * MS));
    // The first phase is not judged.
    assertThat(run.parallel()).startsWith(millis(8, 8, 16, 32, 64, 128, 256, 256));
    assertThat(from(1, run.sequential())).containsOnly(2 * MS);
  }

  @ParameterizedTest
  @EnumSource
  void programThatLosesPaysNoMoreThanItsAccountAllows(Work work) {
    for (long length : new long[] {3000 * MS, RUN}) {
      for (double speedUp : new double[] {0.01, 0.4, 0.8, 0.94}) {
        Run run = run(length, work, time -> 1, time -> speedUp);
        assertThat(run.speedUp())
            .as("%d ms at a speed-up of %s", length / MS, speedUp)
            .isGreaterThan(leastWhenLosing(length, work, speedUp));
        assertThat(from(1, run.sequential())).allMatch(nanos -> nanos <= (2 + 2000) * MS);
      }
    }
  }

  @Test
  void coarseGrainedLoserIsGivenUpWhenTheCreditIsSpent() {
    // The judged phases cost 0.8 of 8, 16, 32, 64 and 104 ms, and then of what is left.
    Run run = run(RUN, Work.COARSE, time -> 1, time -> 0.15);
    assertThat(run.parallel()).startsWith(millis(8, 8, 16, 32, 64));
    assertThat(run.sequential().subList(1, 8)).containsOnly(2 * MS);
    // From then on each try costs 0.8 of 8 ms and a penalty of 2 ms, and is paid 32 times over.
    assertThat(from(10, run.parallel())).containsOnly(8 * MS);
    assertThat(from(10, run.sequential()))
        .allMatch(nanos -> Math.abs(nanos - 32 * (0.8 * 8 + 2) * MS) < MS);
  }

  @Test
  void coarseGrainedWorkIsTrustedWhileItIsOnlyALittleSlow() {
    Run run = run(RUN, Work.BARELY_COARSE, time -> 1, time -> 0.951);
    assertThat(from(1, run.sequential())).containsOnly(2 * MS);
    assertThat(run.speedUp()).isGreaterThan(0.95);
  }

  @Test
  void workWithoutHelpIsNotTrusted() {
    assertThat(run(RUN, Work.SERIAL, time -> 1, time -> 1).sequential().get(2))
        .isEqualTo((2 + 8) * MS);
  }

  @ParameterizedTest
  @CsvSource({"0.1", "1.09"})
  void fineGrainedWorkThatDoesNotGainIsTriedOnceInTwoSeconds(double speedUp) {
    Run run = run(RUN, Work.FINE, time -> 1, time -> speedUp);
    assertThat(run.parallel()).containsOnly(8 * MS);
    assertThat(run.sequential().subList(1, 3)).containsExactly(millis(2, 2 + 8));
    assertThat(from(3, run.sequential())).containsOnly((2 + 2000) * MS);
  }

  @Test
  void fewerThanAThousandSuspensionsSayNothing() {
    // Phases of 8 ms have 160,000 reductions, and so 804 suspensions. The next has twice as many.
    Run run = run(RUN, Work.FINE, time -> 0.02, time -> 0.02);
    assertThat(run.parallel()).startsWith(millis(8, 8, 16, 8));
    assertThat(run.sequential().subList(1, 4)).containsExactly(millis(2, 2, 2 + 8));
  }

  @Test
  void pauseDoesNotEndSharing() {
    // Half of one longest phase is lost.
    LongToDoubleFunction paused = time -> time >= RUN / 2 && time < RUN / 2 + 258 * MS ? 0.5 : 2;
    Run run = run(RUN, Work.COARSE, time -> 1, paused);
    assertThat(from(7, run.parallel())).anyMatch(nanos -> nanos < 256 * MS);
    assertThat(from(1, run.sequential())).containsOnly(2 * MS);
  }

  @ParameterizedTest
  @EnumSource
  void sharingStopsWhenItNoLongerGains(Work work) {
    double least = (leastWhenDoubled(RUN / 2, 600 * MS) + leastWhenLosing(RUN / 2, work, 0.1)) / 2;
    // The first phase that loses was sized for a gain.
    assertThat(run(RUN, work, time -> 1, time -> time < RUN / 2 ? 2 : 0.1).speedUp())
        .isGreaterThan(least - 256.0 * MS / RUN);
  }

  @ParameterizedTest
  @EnumSource
  void sharingBeginsWhenItComesToGain(Work work) {
    double least = (leastWhenLosing(RUN / 2, work, 0.1) + leastWhenDoubled(RUN / 2, 2010 * MS)) / 2;
    assertThat(run(RUN, work, time -> 1, time -> time < RUN / 2 ? 0.1 : 2).speedUp())
        .isGreaterThan(least);
  }

  @Test
  void slowStartIsNotTakenForAGain() {
    long start = 100 * MS;
    assertThat(run(RUN, Work.COARSE, time -> time < start ? 0.05 : 1, time -> 0.3).speedUp())
        .isGreaterThan(leastWhenLosing(RUN, Work.COARSE, 0.3) - (double) start / RUN);
  }

  @Test
  void withNothingToShareTheBackOffDoublesUntilThereIs() {
    Pacer pacer = new Pacer(false);
    assertThat(LongStream.generate(pacer::afterRefusal).limit(6))
        .containsExactly(millis(4, 8, 16, 32, 64, 64));
    pacer.afterParallel(8 * MS, 1000, 500, 0);
    assertThat(pacer.afterRefusal()).isEqualTo(4 * MS);
  }

  /** The promised mean speed-up of a program that is twice as fast shared, once it is tried. */
  private static double leastWhenDoubled(long length, long nanosUntilTried) {
    long probesWhileDoubling = 6 * 2 * MS;
    return 1 + (length - nanosUntilTried - probesWhileDoubling) * (256.0 / 258) / length;
  }

  /** The promised mean speed-up of a program that never reaches the required one. */
  private static double leastWhenLosing(long length, Work work, double speedUp) {
    // Solves: parallel * shortfall <= 200 ms + 3 * 8 ms + (length - parallel) / 32.
    double shortfall = work.requiredSpeedUp - speedUp;
    double parallel = ((200 + 3 * 8) * MS + length / 32.0) / (shortfall + 1 / 32.0);
    return 1 - Math.min(parallel, (double) length) * (1 - speedUp) / length;
  }

  /** Runs a program, given its reductions per nanosecond alone and shared at each time. */
  private static Run run(
      long length, Work work, LongToDoubleFunction alone, LongToDoubleFunction shared) {
    Pacer pacer = new Pacer(false);
    List<Long> parallel = new ArrayList<>();
    List<Long> sequential = new ArrayList<>();
    long time = 0;
    long reductions = 0;
    long endOfParallel = 0;
    for (long nanos = pacer.firstSequentialNanos(); time < length; ) {
      long done = (long) (nanos * alone.applyAsDouble(time));
      time += nanos;
      reductions += done;
      nanos = pacer.afterSequential(nanos, done);
      if (nanos == 0) {
        nanos = pacer.parallelNanos();
        sequential.add(time - endOfParallel);
        parallel.add(nanos);
        done = (long) (nanos * shared.applyAsDouble(time));
        time += nanos;
        reductions += done;
        endOfParallel = time;
        long suspensions = (long) (done * work.suspensionsPerReduction);
        nanos = pacer.afterParallel(nanos, done, (long) (done * work.helpedShare), suspensions);
      }
    }
    return new Run((double) reductions / time, parallel, sequential);
  }

  private static List<Long> from(int first, List<Long> phases) {
    return phases.subList(first, phases.size());
  }

  private static Long[] millis(long... lengths) {
    return LongStream.of(lengths).mapToObj(length -> length * MS).toArray(Long[]::new);
  }
}
