package dev.clp.kl1.workers;

import org.jspecify.annotations.Nullable;

/**
 * Decides for how long the workers share the heap (a parallel phase), and for how long the first
 * works alone (a sequential phase).
 *
 * <p>Alone, it binds without atomic instructions and compacts each time slice in the cache, so a
 * program with fine-grained or no parallelism is far faster that way. Nothing in a program's text
 * tells which kind it is, and that may change as it runs. So the rate of reductions is measured
 * both ways in turn. A parallel phase's <i>speed-up</i> is its rate over the sequential one.
 *
 * <p>One account limits what parallel phases may lose. It opens with 200 ms of credit, never holds
 * more, and earns a thirty-second of all sequential time. A phase is charged its length times what
 * its speed-up lacks of the required one, and is paid likewise for any excess. The required
 * speed-up is 1.1, or 0.95 for a coarse-grained phase. The policy promises this:
 *
 * <ol>
 *   <li><b>Warm-up.</b> A run is sequential for 20 million reductions or 600 ms, whichever ends
 *       first.
 *   <li><b>Gains.</b> While the speed-up is at least 1.1, phases double from 8 ms to 256 ms, with 2
 *       ms of sequential time between them.
 *   <li><b>Giving up.</b> After a slower phase the pacer backs off, unless that phase was
 *       coarse-grained and credit is left. So a pause of Java's or of the machine's does not put an
 *       end to sharing.
 *   <li><b>Trying again.</b> A back-off lasts until the account is out of debt, but at least 8 ms
 *       and at most 2 s. If there was nothing to share, it doubles from 4 ms to 64 ms.
 *   <li><b>Losses.</b> A program that never reaches the required speed-up is charged in all at most
 *       the 200 ms, a thirty-second of its sequential time, and three phases of 8 ms. In a long run
 *       it so loses about 3% if sharing is far slower, and at worst 5%, at a speed-up of 0.95.
 *   <li><b>Suspensions.</b> A phase with many is fine-grained. That does not matter while it gains.
 *       If it does not, it is charged 150 ms more, so from the second such phase in a row the pacer
 *       tries only once in 2 s.
 * </ol>
 */
final class Pacer {
  private static final long MILLISECOND = 1_000_000;

  // Until either is reached, a run is mostly compiling, on the cores that workers would want.
  private static final long WARM_REDUCTIONS = 20_000_000;
  private static final long WARM_NANOS = 600 * MILLISECOND;

  /** A sequential phase that only serves to measure. */
  private static final long PROBE_NANOS = 2 * MILLISECOND;

  private static final long MIN_PARALLEL_NANOS = 8 * MILLISECOND;
  private static final long MAX_PARALLEL_NANOS = 256 * MILLISECOND;
  private static final long MIN_BACK_OFF_NANOS = 8 * MILLISECOND;
  private static final long MAX_BACK_OFF_NANOS = 2000 * MILLISECOND;
  private static final long MAX_REFUSAL_BACK_OFF_NANOS = 64 * MILLISECOND;

  /** So much sequential time earns one unit of credit. */
  private static final int TIME_PER_CREDIT = 32;

  private static final long MAX_CREDIT_NANOS = 200 * MILLISECOND;

  /** What the longest back-off can pay. */
  private static final long MAX_DEBT_NANOS = MAX_BACK_OFF_NANOS / TIME_PER_CREDIT;

  /** A phase is paid for no higher speed-up than this. */
  private static final double MAX_PAID_SPEED_UP = 2;

  private static final double GAINFUL_SPEED_UP = 1.1;

  /** What the workers did in a parallel phase. */
  private enum Grain {
    /**
     * The helpers took a share of the work, with few suspensions. Such work scales once HotSpot's
     * compilers leave it the cores, so until then it may be a little slow.
     */
    COARSE(0.95, PROBE_NANOS),
    /** Many goals suspended. Consumers have started too early, which goes on costing time. */
    FINE(GAINFUL_SPEED_UP, 150 * MILLISECOND),
    /** The helpers found next to nothing to do. */
    SERIAL(GAINFUL_SPEED_UP, PROBE_NANOS);

    // A phase is fine-grained if it has this many suspensions, and more than one in so many
    // reductions. Any other is coarse-grained if the helpers made one reduction in so many.
    private static final int MANY_SUSPENSIONS = 1000;
    private static final int REDUCTIONS_PER_SUSPENSION = 200;
    private static final int REDUCTIONS_PER_HELPED = 32;

    final double requiredSpeedUp;

    /** The charge for giving up after such a phase. */
    final long penaltyNanos;

    Grain(double requiredSpeedUp, long penaltyNanos) {
      this.requiredSpeedUp = requiredSpeedUp;
      this.penaltyNanos = penaltyNanos;
    }

    static Grain of(long reductions, long helped, long suspensions) {
      if (suspensions >= MANY_SUSPENSIONS && suspensions * REDUCTIONS_PER_SUSPENSION > reductions) {
        return FINE;
      }
      return helped * REDUCTIONS_PER_HELPED >= reductions ? COARSE : SERIAL;
    }
  }

  private record Phase(long nanos, double rate, Grain grain) {}

  private final boolean isEager;
  private long parallelNanos = MIN_PARALLEL_NANOS;
  private long creditNanos = MAX_CREDIT_NANOS;
  private long refusalBackOffNanos = PROBE_NANOS;
  private long sequentialNanos;
  private long sequentialReductions;

  /**
   * The best sequential rate since the last back-off began. A single probe would not do: it may be
   * held up, or pay for the cells and suspensions that the parallel phase before it has left.
   */
  private double sequentialRate;

  /** The last parallel phase, until the sequential one after it has been measured. */
  private @Nullable Phase unjudged;

  /** The first parallel phase starts threads and loads classes, and is not judged. */
  private boolean hasBeenParallel;

  /**
   * @param isEager whether to share as often as can be, whatever comes of it, as tests need
   */
  Pacer(boolean isEager) {
    this.isEager = isEager;
  }

  long firstSequentialNanos() {
    return isEager ? 0 : MIN_BACK_OFF_NANOS;
  }

  /** The length of the next parallel phase. */
  long parallelNanos() {
    return isEager ? PROBE_NANOS : parallelNanos;
  }

  /** For a program that places its goals. Even that must let the first worker tidy up alone. */
  long longestParallelNanos() {
    return isEager ? PROBE_NANOS : MAX_PARALLEL_NANOS;
  }

  /** Takes the measure of a sequential phase, and returns how much longer to go on alone, or 0. */
  long afterSequential(long nanos, long reductions) {
    if (isEager) {
      return 0;
    }
    sequentialNanos += nanos;
    sequentialReductions += reductions;
    if (sequentialReductions < WARM_REDUCTIONS && sequentialNanos < WARM_NANOS) {
      return MIN_BACK_OFF_NANOS;
    }
    earn(nanos / TIME_PER_CREDIT);
    sequentialRate = Math.max(sequentialRate, rateOf(reductions, nanos));
    Phase phase = unjudged;
    unjudged = null;
    return phase == null ? 0 : judge(phase);
  }

  /**
   * Takes the measure of a parallel phase, and returns how long to go on alone.
   *
   * @param helped those of the reductions that were not the first worker's
   */
  long afterParallel(long nanos, long reductions, long helped, long suspensions) {
    if (hasBeenParallel) {
      unjudged =
          new Phase(nanos, rateOf(reductions, nanos), Grain.of(reductions, helped, suspensions));
    }
    hasBeenParallel = true;
    refusalBackOffNanos = PROBE_NANOS;
    return isEager ? 0 : PROBE_NANOS;
  }

  /** Returns how long to go on alone, when there was nothing to share or no room to. */
  long afterRefusal() {
    sequentialRate = 0;
    refusalBackOffNanos = Math.min(2 * refusalBackOffNanos, MAX_REFUSAL_BACK_OFF_NANOS);
    return isEager ? 0 : refusalBackOffNanos;
  }

  /** Returns the back-off, or 0 for another parallel phase at once. */
  private long judge(Phase phase) {
    double speedUp = phase.rate() / Math.max(Double.MIN_NORMAL, sequentialRate);
    double excess = Math.min(speedUp, MAX_PAID_SPEED_UP) - phase.grain().requiredSpeedUp;
    earn((long) (phase.nanos() * excess));
    if (speedUp >= GAINFUL_SPEED_UP) {
      parallelNanos = Math.min(2 * parallelNanos, MAX_PARALLEL_NANOS);
      return 0;
    }
    if (phase.grain() == Grain.COARSE && creditNanos > 0) {
      // No longer than the credit could pay for, if all of it were lost.
      parallelNanos = Math.max(Math.min(2 * parallelNanos, creditNanos), MIN_PARALLEL_NANOS);
      return 0;
    }
    earn(-phase.grain().penaltyNanos);
    sequentialRate = 0;
    parallelNanos = Math.max(parallelNanos / 4, MIN_PARALLEL_NANOS);
    return Math.max(-creditNanos * TIME_PER_CREDIT, MIN_BACK_OFF_NANOS);
  }

  private void earn(long nanos) {
    creditNanos = Math.max(Math.min(creditNanos + nanos, MAX_CREDIT_NANOS), -MAX_DEBT_NANOS);
  }

  private static double rateOf(long reductions, long nanos) {
    return (double) reductions / Math.max(1, nanos);
  }
}
