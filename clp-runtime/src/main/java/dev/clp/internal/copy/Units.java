package dev.clp.internal.copy;

/**
 * A unit of work, packed in a word: at most a page of copied words whose pointers still lead to the
 * old area. It is whole slots of one {@link Lane}, so it can be cut between any two.
 *
 * <pre>
 * 63      32 31      8 7      0
 * +---------+---------+--------+
 * |  start  |  words  |  lane  |
 * +---------+---------+--------+
 * </pre>
 */
final class Units {
  static final long NONE = 0;

  private static final int WORDS_SHIFT = 8;
  private static final int LANE_MASK = (1 << WORDS_SHIFT) - 1;

  private Units() {}

  static long of(int start, int end, int lane) {
    return start == end ? NONE : (long) start << Integer.SIZE | (end - start) << WORDS_SHIFT | lane;
  }

  static int start(long unit) {
    return (int) (unit >>> Integer.SIZE);
  }

  static int words(long unit) {
    return (int) unit >>> WORDS_SHIFT;
  }

  static int end(long unit) {
    return start(unit) + words(unit);
  }

  static int lane(long unit) {
    return (int) unit & LANE_MASK;
  }

  static int slots(long unit) {
    return words(unit) >> Lane.sizeClass(lane(unit));
  }

  /** The start of a unit: one slot, or as many as fit a number of words that is a power of two. */
  static long front(long unit, int wordCount) {
    int wanted = Math.max(wordCount, 1 << Lane.sizeClass(lane(unit)));
    return words(unit) <= wanted ? unit : of(start(unit), start(unit) + wanted, lane(unit));
  }

  /** The first half of a unit's slots, rounded up. */
  static long frontHalf(long unit) {
    int wordCount = ((slots(unit) + 1) / 2) << Lane.sizeClass(lane(unit));
    return of(start(unit), start(unit) + wordCount, lane(unit));
  }

  /** What is left of a unit without a part at its front. */
  static long after(long unit, long front) {
    return of(end(front), end(unit), lane(unit));
  }
}
