package dev.clp.kl1.workers;

/**
 * Decides for how long the workers share the heap, and for how long the first works alone.
 *
 * <p>Alone, it binds without atomic instructions and compacts each time slice in the cache, so a
 * program with fine-grained or no parallelism is far faster that way. Nothing in a program's text
 * tells which kind it is, and that may change as it runs. So the rate of reductions is measured
 * both ways in turn, and sharing gets long stays only while it wins.
 */
final class Pacer {
  private static final long MILLISECOND = 1_000_000;

  /** A program that ends sooner starts no helper. */
  private static final long FIRST_REST = 20 * MILLISECOND;

  /** Time alone that only serves to measure. */
  private static final long PROBE = 2 * MILLISECOND;

  private static final long MIN_STAY = 8 * MILLISECOND;
  private static final long MAX_STAY = 256 * MILLISECOND;
  private static final long MAX_REST = 2000 * MILLISECOND;
  private static final long MAX_REFUSAL_REST = 64 * MILLISECOND;
  private static final double MIN_GAIN = 1.1;

  /** A rest is at least so many times as long as the time that the stay before it lost. */
  private static final int REST_PER_LOSS = 20;

  private final boolean isEager;
  private long stay = MIN_STAY;
  private long rest = PROBE;
  private long refusalRest = PROBE;

  /**
   * The best rate alone since sharing last lost. A single probe would not do: it may be held up, or
   * pay for the cells and suspensions that the stay before it has left.
   */
  private double rateAlone;

  // The last stay, until the time alone after it has been measured.
  private long unjudgedNanos;
  private double unjudgedRate;

  /**
   * @param isEager whether to share as often as can be, whatever comes of it, as tests need
   */
  Pacer(boolean isEager) {
    this.isEager = isEager;
  }

  long firstRest() {
    return isEager ? 0 : FIRST_REST;
  }

  long stay() {
    return isEager ? PROBE : stay;
  }

  /** For a program that places its goals. Even that must let the first worker tidy up alone. */
  long longestStay() {
    return isEager ? PROBE : MAX_STAY;
  }

  /** Takes the measure of a time alone, and returns how much longer to go on alone, or 0. */
  long afterRest(long nanos, long reductions) {
    rateAlone = Math.max(rateAlone, (double) reductions / Math.max(1, nanos));
    long stayed = unjudgedNanos;
    unjudgedNanos = 0;
    if (isEager || stayed == 0) {
      return 0;
    }
    double gain = unjudgedRate / Math.max(Double.MIN_NORMAL, rateAlone);
    if (gain >= MIN_GAIN) {
      stay = Math.min(2 * stay, MAX_STAY);
      rest = PROBE;
      return 0;
    }
    rateAlone = 0;
    stay = Math.max(stay / 4, MIN_STAY);
    long lost = (long) (stayed * Math.max(0, 1 - gain));
    return lengthenRest(REST_PER_LOSS * Math.min(lost, MIN_STAY));
  }

  /** Takes the measure of a stay, and returns how long to go on alone. */
  long afterStay(long nanos, long reductions) {
    refusalRest = PROBE;
    unjudgedNanos = Math.max(1, nanos);
    unjudgedRate = (double) reductions / unjudgedNanos;
    return isEager ? 0 : PROBE;
  }

  /** Returns how long to go on alone, when there was nothing to share or no room to. */
  long afterRefusal() {
    rateAlone = 0;
    refusalRest = Math.min(2 * refusalRest, MAX_REFUSAL_REST);
    return isEager ? 0 : refusalRest;
  }

  private long lengthenRest(long least) {
    rest = Math.min(Math.max(2 * rest, least), MAX_REST);
    return rest;
  }
}
