package dev.clp.kl1.workers;

/**
 * Decides for how long the workers share the heap (a stay), and for how long the first works alone
 * (a rest).
 *
 * <p>Alone, it binds without atomic instructions and compacts each time slice in the cache, so a
 * program with fine-grained or no parallelism is far faster that way. Nothing in a program's text
 * tells which kind it is, and that may change as it runs. So the rate of reductions is measured
 * both ways in turn. Time that a stay loses is paid from a credit, which is earned by time passing
 * and by stays that gain. So a pause of Java's or the machine's does not put an end to sharing.
 */
final class Pacer {
  private static final long MILLISECOND = 1_000_000;

  /** Time alone that only serves to measure. */
  private static final long PROBE = 2 * MILLISECOND;

  private static final long MIN_STAY = 8 * MILLISECOND;
  private static final long MAX_STAY = 256 * MILLISECOND;
  private static final long MAX_REST = 2000 * MILLISECOND;
  private static final long MAX_REFUSAL_REST = 64 * MILLISECOND;
  private static final long MAX_CREDIT = 200 * MILLISECOND;

  /** One part in so many of all time may be lost. */
  private static final int TIME_PER_LOSS = 32;

  /** A stay with a lower rate than this, over that alone, counts as a loss. */
  private static final double MIN_GAIN = 1.1;

  /** Each stay in a row that gains less than this doubles the rest. */
  private static final double CLEAR_LOSS = 0.75;

  // A stay is fine-grained if it has this many suspensions, and more than one in so many
  // reductions.
  private static final int MANY_SUSPENSIONS = 1000;
  private static final int FINE_GRAIN = 200;

  /** Any other is coarse-grained if the helpers have made one reduction in so many. */
  private static final int MIN_HELP = 32;

  /**
   * Coarse-grained work scales once HotSpot's compilers leave it the cores, so may be this slow.
   */
  private static final double MIN_COARSE_GAIN = 0.95;

  /** A fine-grained stay has started consumers too early, which goes on costing time. */
  private static final long AFTERMATH = 150 * MILLISECOND;

  // Until either is reached, a run is mostly compiling, on the cores that workers would want.
  private static final long WARM_REDUCTIONS = 20_000_000;
  private static final long WARM_NANOS = 600 * MILLISECOND;

  private final boolean isEager;
  private long stay = MIN_STAY;
  private long credit = MAX_CREDIT;
  private long refusalRest = PROBE;
  private long lastRest;
  private long nanosAlone;
  private long reductionsAlone;

  /**
   * The best rate alone since sharing last lost. A single probe would not do: it may be held up, or
   * pay for the cells and suspensions that the stay before it has left.
   */
  private double rateAlone;

  // The last stay, until the time alone after it has been measured.
  private long unjudgedNanos;
  private double unjudgedRate;
  private boolean wasCoarse;
  private boolean wasFine;

  /** The first stay starts threads and loads classes, and is not judged. */
  private boolean hasStayed;

  /**
   * @param isEager whether to share as often as can be, whatever comes of it, as tests need
   */
  Pacer(boolean isEager) {
    this.isEager = isEager;
  }

  long firstRest() {
    return isEager ? 0 : MIN_STAY;
  }

  long stay() {
    return isEager ? PROBE : stay;
  }

  /** For a program that places its goals. Even that must let the first worker tidy up alone. */
  long longestStay() {
    return isEager ? PROBE : MAX_STAY;
  }

  /** Takes the measure of a rest, and returns how much longer to go on alone, or 0. */
  long afterRest(long nanos, long reductions) {
    if (isEager) {
      return 0;
    }
    nanosAlone += nanos;
    reductionsAlone += reductions;
    if (reductionsAlone < WARM_REDUCTIONS && nanosAlone < WARM_NANOS) {
      return MIN_STAY;
    }
    earn(nanos / TIME_PER_LOSS);
    rateAlone = Math.max(rateAlone, (double) reductions / Math.max(1, nanos));
    return unjudgedNanos == 0 ? 0 : judgeStay();
  }

  /**
   * Takes the measure of a stay, and returns how long to go on alone.
   *
   * @param helped those of the reductions that were not the first worker's
   */
  long afterStay(long nanos, long reductions, long helped, long suspensions) {
    refusalRest = PROBE;
    unjudgedNanos = hasStayed ? Math.max(1, nanos) : 0;
    unjudgedRate = (double) reductions / Math.max(1, nanos);
    hasStayed = true;
    wasFine = suspensions >= MANY_SUSPENSIONS && suspensions * FINE_GRAIN > reductions;
    wasCoarse = !wasFine && helped * MIN_HELP >= reductions;
    return isEager ? 0 : PROBE;
  }

  /** Returns how long to go on alone, when there was nothing to share or no room to. */
  long afterRefusal() {
    rateAlone = 0;
    refusalRest = Math.min(2 * refusalRest, MAX_REFUSAL_REST);
    return isEager ? 0 : refusalRest;
  }

  private long judgeStay() {
    double gain = unjudgedRate / Math.max(Double.MIN_NORMAL, rateAlone);
    earn((long) (unjudgedNanos * (Math.min(gain, 2) - (wasCoarse ? MIN_COARSE_GAIN : MIN_GAIN))));
    unjudgedNanos = 0;
    lastRest = gain < CLEAR_LOSS ? lastRest : 0;
    if (gain >= MIN_GAIN) {
      stay = Math.min(2 * stay, MAX_STAY);
      return 0;
    }
    if (wasCoarse && credit > 0) {
      // No longer than the credit could pay for, if all of it were lost.
      stay = Math.max(Math.min(2 * stay, credit), MIN_STAY);
      return 0;
    }
    earn(wasFine ? -AFTERMATH : -PROBE);
    rateAlone = 0;
    stay = Math.max(stay / 4, MIN_STAY);
    long rest =
        Math.min(Math.max(Math.max(MIN_STAY, 2 * lastRest), -credit * TIME_PER_LOSS), MAX_REST);
    lastRest = gain < CLEAR_LOSS ? rest : 0;
    return rest;
  }

  /** A debt is no more than the longest rest can pay. */
  private void earn(long nanos) {
    credit = Math.max(Math.min(credit + nanos, MAX_CREDIT), -MAX_REST / TIME_PER_LOSS);
  }
}
