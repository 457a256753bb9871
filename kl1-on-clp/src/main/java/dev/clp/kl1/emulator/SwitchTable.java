package dev.clp.kl1.emulator;

import java.util.Arrays;
import java.util.SortedMap;

/** The cases of a switch. */
final class SwitchTable {
  private static final int MAX_LINEAR_SEARCH = 8;

  final Op onList;

  private final long[] keys;
  private final Op[] targets;
  private final Op onOther;

  SwitchTable(SortedMap<Long, Op> targetsByKey, Op onList, Op onOther) {
    this.onList = onList;
    this.onOther = onOther;
    this.targets = targetsByKey.values().toArray(new Op[0]);
    this.keys = new long[targets.length];
    int index = 0;
    for (long key : targetsByKey.keySet()) {
      keys[index++] = key;
    }
  }

  Op select(long key) {
    if (keys.length > MAX_LINEAR_SEARCH) {
      int index = Arrays.binarySearch(keys, key);
      return index >= 0 ? targets[index] : onOther;
    }
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] == key) {
        return targets[i];
      }
    }
    return onOther;
  }
}
