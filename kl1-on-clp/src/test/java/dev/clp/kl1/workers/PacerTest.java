package dev.clp.kl1.workers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Runs the pacer against a model of a program, in a time that is only counted. */
class PacerTest {
  private static final long SECOND = 1_000_000_000;
  private static final long RUN = 100 * SECOND;

  @Test
  void programThatGainsIsSharedNearlyAlways() {
    assertThat(speedUp(time -> 1, time -> 2)).isGreaterThan(1.95);
  }

  @Test
  void programThatLosesPaysLittleMoreThanAThirtySecond() {
    assertThat(speedUp(time -> 1, time -> 0.01)).isGreaterThan(0.96);
  }

  @Test
  void shortProgramThatLosesIsNotTrustedBeyondTheCredit() {
    assertThat(speedUp(3 * SECOND, time -> 1, time -> 0.4)).isGreaterThan(0.85);
  }

  @Test
  void sharingStopsWhenItNoLongerGains() {
    assertThat(speedUp(time -> 1, time -> time < RUN / 2 ? 2 : 0.1)).isGreaterThan(1.45);
  }

  @Test
  void sharingBeginsWhenItComesToGain() {
    assertThat(speedUp(time -> 1, time -> time < RUN / 2 ? 0.1 : 2)).isGreaterThan(1.45);
  }

  @Test
  void slowStartIsNotTakenForAGain() {
    assertThat(speedUp(time -> time < SECOND / 10 ? 0.05 : 1, time -> 0.3)).isGreaterThan(0.95);
  }

  private static double speedUp(LongToDoubleFunction alone, LongToDoubleFunction shared) {
    return speedUp(RUN, alone, shared);
  }

  /** The mean rate of a run, given the rates alone and shared at each time. */
  private static double speedUp(long run, LongToDoubleFunction alone, LongToDoubleFunction shared) {
    Pacer pacer = new Pacer(false);
    long time = 0;
    long work = 0;
    for (long rest = pacer.firstRest(); time < run; ) {
      long done = (long) (rest * alone.applyAsDouble(time));
      time += rest;
      work += done;
      rest = pacer.afterRest(rest, done);
      if (rest == 0) {
        long stay = pacer.stay();
        done = (long) (stay * shared.applyAsDouble(time));
        time += stay;
        work += done;
        rest = pacer.afterStay(stay, done, done / 2, 0);
      }
    }
    return (double) work / time;
  }
}
