package dev.clp.internal.heap.dynamic;

import java.util.Arrays;

/**
 * One bit for each word of the region being collected, set for every word of a live object. Offsets
 * count from the region's start. Since sliding keeps the order, a live word's new offset is the
 * number of set bits before it.
 */
final class MarkBitmap {
  private static final int GROUP_SHIFT = 6;

  private long[] groups = {};
  private int[] liveBefore = {};
  private int groupCount;

  void reset(int regionWords) {
    groupCount = (regionWords >> GROUP_SHIFT) + 1;
    if (groupCount > groups.length) {
      int capacity = groupCount + groupCount / 4;
      liveBefore = new int[capacity];
      groups = new long[capacity];
    } else {
      Arrays.fill(groups, 0, groupCount, 0);
    }
  }

  /** Marks two words unless they are marked already, and returns whether it did. */
  boolean markPair(int offset) {
    int group = offset >> GROUP_SHIFT;
    long bits = groups[group];
    if ((bits >>> offset & 1) != 0) {
      return false;
    }
    groups[group] = bits | 3L << offset;
    if ((offset & (Long.SIZE - 1)) == Long.SIZE - 1) {
      groups[group + 1] |= 1;
    }
    return true;
  }

  int groupCount() {
    return groupCount;
  }

  /** The marks of 64 words, the first in the lowest bit. */
  long group(int index) {
    return groups[index];
  }

  boolean isMarked(int offset) {
    return (groups[offset >> GROUP_SHIFT] >>> offset & 1) != 0;
  }

  void markRange(int offset, int wordCount) {
    int last = offset + wordCount - 1;
    int firstGroup = offset >> GROUP_SHIFT;
    int lastGroup = last >> GROUP_SHIFT;
    long firstBits = -1L << offset;
    long lastBits = -1L >>> ~last;
    if (firstGroup == lastGroup) {
      groups[firstGroup] |= firstBits & lastBits;
    } else {
      groups[firstGroup] |= firstBits;
      Arrays.fill(groups, firstGroup + 1, lastGroup, -1L);
      groups[lastGroup] |= lastBits;
    }
  }

  /** Prepares {@link #liveWordsBefore}, once marking is over. */
  void count() {
    int live = 0;
    for (int group = 0; group < groupCount; group++) {
      liveBefore[group] = live;
      live += Long.bitCount(groups[group]);
    }
  }

  int liveWordsBefore(int offset) {
    int group = offset >> GROUP_SHIFT;
    return liveBefore[group] + Long.bitCount(groups[group] & ((1L << offset) - 1));
  }

  /** The first marked offset from {@code offset} on, or -1. */
  int nextMarked(int offset) {
    int group = offset >> GROUP_SHIFT;
    long bits = groups[group] & (-1L << offset);
    while (bits == 0) {
      if (++group == groupCount) {
        return -1;
      }
      bits = groups[group];
    }
    return (group << GROUP_SHIFT) + Long.numberOfTrailingZeros(bits);
  }

  /** The first unmarked offset from {@code offset} on; the region's end counts as one. */
  int nextUnmarked(int offset) {
    int group = offset >> GROUP_SHIFT;
    long bits = ~groups[group] & (-1L << offset);
    while (bits == 0) {
      bits = ~groups[++group];
    }
    return (group << GROUP_SHIFT) + Long.numberOfTrailingZeros(bits);
  }
}
