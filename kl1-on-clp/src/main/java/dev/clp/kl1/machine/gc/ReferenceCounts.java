package dev.clp.kl1.machine.gc;

/** For each address in a range, a count of two bits that sticks at {@link #MANY}. */
final class ReferenceCounts {
  static final int MANY = 3;

  private static final int BITS = 2;
  private static final int PER_WORD = Long.SIZE / BITS;

  private final int floor;
  private final long[] counts;

  ReferenceCounts(int floor, int top) {
    this.floor = floor;
    this.counts = new long[(top - floor) / PER_WORD + 1];
  }

  int get(int address) {
    return (int) (counts[indexOf(address)] >>> shiftOf(address)) & MANY;
  }

  /** Counts one more reference, and returns whether it is the first. */
  boolean add(int address) {
    int count = get(address);
    if (count < MANY) {
      counts[indexOf(address)] += 1L << shiftOf(address);
    }
    return count == 0;
  }

  /** The lowest address from the given one up that has a reference, or -1. */
  int next(int address) {
    int index = indexOf(address);
    long remaining = counts[index] & (-1L << shiftOf(address));
    while (remaining == 0) {
      if (++index == counts.length) {
        return -1;
      }
      remaining = counts[index];
    }
    return floor + index * PER_WORD + Long.numberOfTrailingZeros(remaining) / BITS;
  }

  private int indexOf(int address) {
    return (address - floor) / PER_WORD;
  }

  private int shiftOf(int address) {
    return (address - floor) % PER_WORD * BITS;
  }
}
