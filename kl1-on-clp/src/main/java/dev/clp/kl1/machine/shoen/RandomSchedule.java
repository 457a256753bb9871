package dev.clp.kl1.machine.shoen;

import java.util.SplittableRandom;

/**
 * The choices of a random schedule (Hirano et al., section 2.2). PDSS draws one whenever it queues
 * a goal. Here they are drawn at reduction counts that follow from the seed alone, since an engine
 * need not queue goals at all.
 */
final class RandomSchedule {
  /** Short turns shuffle neighbouring goals; long ones let a goal fall far behind the others. */
  private static final int TURN_SCALES = 8;

  /** One more goal is looked at, but for one time in so many. */
  private static final int MEAN_DEPTH = 4;

  private final SplittableRandom random;
  private final int scales;
  private long turnEnd;

  RandomSchedule(long seed) {
    this.random = new SplittableRandom(seed);
    this.scales = 1 + random.nextInt(TURN_SCALES);
    this.turnEnd = 1;
  }

  /** The count of reductions at which goals are next sent to the back. */
  long turnEnd() {
    return turnEnd;
  }

  void beginTurn(long now) {
    turnEnd = now + 1 + random.nextInt(1 << random.nextInt(scales));
  }

  boolean sendsBack() {
    return random.nextBoolean();
  }

  boolean looksDeeper() {
    return random.nextInt(MEAN_DEPTH) != 0;
  }
}
