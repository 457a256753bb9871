package dev.clp.internal.copy;

import org.jspecify.annotations.Nullable;

/**
 * What one copier has yet to scan, and how it shares that with the others. Only that copier uses
 * it.
 *
 * <p>The paper gives a page away whenever its scan is two pages behind its top, and nothing else.
 * That takes the pool's lock for nearly every page of a wide structure, and shares none of a narrow
 * one. By default such pages wait in a private backlog instead, and work is given only when some
 * copier is hungry: the oldest page, or else a part of one, down to a single object.
 */
final class Worklist {
  private static final int BACKLOG_UNITS = 1024;

  /**
   * A list of small elements always has a little to give, but never enough to pay for the lock. So
   * a copier that keeps making small gifts backs off, for up to so many steps.
   */
  private static final int LONGEST_BACK_OFF_STEPS = 16;

  private static final int GIFTS_PER_BACK_OFF_STEP = 8;

  private final ScanPool pool;
  private final boolean isPaperBalancing;
  private final Lane[] lanes;

  /** A bit for each lane that may have something to scan. */
  private long pendingLanes;

  /** The rest of a unit from the backlog or the pool. */
  private long taken = Units.NONE;

  // A ring. Taking the newest goes depth first, so the oldest tends to lead to the most.
  private final long[] backlog = new long[BACKLOG_UNITS];
  private int oldest;
  private int backlogSize;

  // The gifts of less than a page so far, and the steps until the next is allowed.
  private int smallGifts;
  private int backOffSteps;

  long unitsGiven;

  Worklist(ScanPool pool, Pages pages, boolean isPaperBalancing) {
    this.pool = pool;
    this.isPaperBalancing = isPaperBalancing;
    this.lanes = new Lane[2 * pages.sizeClasses()];
    for (int index = 0; index < lanes.length; index++) {
      lanes[index] = new Lane(index);
    }
  }

  Lane[] lanes() {
    return lanes;
  }

  /** Notes that a lane's top has moved. */
  void noteCopied(Lane lane) {
    pendingLanes |= 1L << lane.index;
  }

  /** Adds a page that no lane's scan will come to. */
  void addPage(long unit) {
    if (isPaperBalancing || backlogSize == BACKLOG_UNITS) {
      give(unit);
    } else {
      backlog[(oldest + backlogSize++) % BACKLOG_UNITS] = unit;
    }
  }

  /** Starts on a unit from the pool. There must be nothing else to scan. */
  void accept(long unit) {
    taken = unit;
  }

  /** Removes about this many words to scan, a power of two; returns none if there are none. */
  long next(int wordCount) {
    if (taken == Units.NONE) {
      Lane lane = pendingLane();
      if (lane != null) {
        long front = Units.front(lane.unscanned(), wordCount);
        lane.pass(front);
        return front;
      }
      if (backlogSize == 0) {
        return Units.NONE;
      }
      taken = backlog[(oldest + --backlogSize) % BACKLOG_UNITS];
    }
    long front = Units.front(taken, wordCount);
    taken = Units.after(taken, front);
    return front;
  }

  /** Between two steps: feeds a hungry copier, if that leaves this one something too. */
  void share() {
    if (isPaperBalancing || !pool.isWanted()) {
      return;
    }
    if (backlogSize > 1 || (backlogSize == 1 && openSlots() > 0)) {
      give(backlog[oldest]);
      oldest = (oldest + 1) % BACKLOG_UNITS;
      backlogSize--;
    } else if (backOffSteps > 0) {
      backOffSteps--;
    } else if (openSlots() > 1) {
      give(removeHalfOfLargestUnit());
      backOffSteps = Math.min(++smallGifts / GIFTS_PER_BACK_OFF_STEP, LONGEST_BACK_OFF_STEPS);
    }
  }

  private long removeHalfOfLargestUnit() {
    Lane fullest = null;
    int mostWords = Units.words(taken);
    for (long rest = pendingLanes; rest != 0; rest &= rest - 1) {
      Lane lane = lanes[Long.numberOfTrailingZeros(rest)];
      if (Units.words(lane.unscanned()) > mostWords) {
        fullest = lane;
        mostWords = Units.words(lane.unscanned());
      }
    }
    if (fullest != null) {
      long half = Units.frontHalf(fullest.unscanned());
      fullest.pass(half);
      return half;
    }
    long half = Units.frontHalf(taken);
    taken = Units.after(taken, half);
    return half;
  }

  /** The slots to scan outside the backlog. */
  private int openSlots() {
    int slots = Units.slots(taken);
    for (long rest = pendingLanes; rest != 0; rest &= rest - 1) {
      slots += lanes[Long.numberOfTrailingZeros(rest)].unscannedSlots();
    }
    return slots;
  }

  private @Nullable Lane pendingLane() {
    while (pendingLanes != 0) {
      Lane lane = lanes[Long.numberOfTrailingZeros(pendingLanes)];
      if (lane.behind != Units.NONE || lane.scan < lane.top) {
        return lane;
      }
      pendingLanes &= pendingLanes - 1;
    }
    return null;
  }

  private void give(long unit) {
    pool.put(unit);
    unitsGiven++;
  }
}
