package dev.clp.internal.util;

/** A hash map of unboxed words with open addressing. The key 0 is not allowed. */
public final class LongMap {
  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  // Keys at even indices, each followed by its value; never more than half full.
  private long[] table = new long[32];
  private int size;

  public int size() {
    return size;
  }

  public boolean containsKey(long key) {
    return table[indexOf(key)] != 0;
  }

  public long get(long key, long ifAbsent) {
    int index = indexOf(key);
    return table[index] != 0 ? table[index + 1] : ifAbsent;
  }

  /** Returns whether the key is new. */
  public boolean put(long key, long value) {
    int index = indexOf(key);
    boolean added = table[index] == 0;
    table[index] = key;
    table[index + 1] = value;
    if (added && ++size > table.length / 4) {
      grow();
    }
    return added;
  }

  public void remove(long key) {
    int mask = table.length - 2;
    int hole = indexOf(key);
    if (table[hole] == 0) {
      return;
    }
    // Later keys of the same run move back, unless that would put one before its home.
    for (int index = (hole + 2) & mask; table[index] != 0; index = (index + 2) & mask) {
      if (((index - home(table[index], mask)) & mask) >= ((index - hole) & mask)) {
        table[hole] = table[index];
        table[hole + 1] = table[index + 1];
        hole = index;
      }
    }
    table[hole] = 0;
    size--;
  }

  private static int home(long key, int mask) {
    return (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask)) & mask;
  }

  private int indexOf(long key) {
    int mask = table.length - 2;
    int index = home(key, mask);
    while (table[index] != key && table[index] != 0) {
      index = (index + 2) & mask;
    }
    return index;
  }

  private void grow() {
    long[] old = table;
    table = new long[old.length * 2];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int to = indexOf(old[from]);
        table[to] = old[from];
        table[to + 1] = old[from + 1];
      }
    }
  }
}
