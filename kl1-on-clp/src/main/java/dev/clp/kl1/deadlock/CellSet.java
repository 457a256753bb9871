package dev.clp.kl1.deadlock;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/** A set of dynamic cells, a bit to each, that is emptied in time proportional to its size. */
final class CellSet {
  private final LongStack usedGroups = new LongStack();
  private long[] groups = {};

  /** Returns whether the cell is new. */
  boolean add(long pointer) {
    int address = Words.address(pointer);
    int group = address / Long.SIZE;
    if (group >= groups.length) {
      groups = Arrays.copyOf(groups, Math.max(group + 1, 2 * groups.length));
    }
    long before = groups[group];
    if (before == 0) {
      usedGroups.push(group);
    }
    groups[group] |= 1L << address;
    return groups[group] != before;
  }

  void clear() {
    while (!usedGroups.isEmpty()) {
      groups[(int) usedGroups.pop()] = 0;
    }
  }
}
