package dev.clp.internal.util;

import java.util.Arrays;

/** Remembers a word for each of the last few hundred pairs of words. */
public final class PairCache {
  private static final int ROW_WORDS = 4;
  private static final int ROW_BITS = 9;
  private static final int GOLDEN_RATIO = 0x9E37_79B9;

  private final long[] rows = new long[ROW_WORDS << ROW_BITS];
  private final long unknown;

  /** Takes the word to give for a pair that it does not know. */
  public PairCache(long unknown) {
    this.unknown = unknown;
    Arrays.fill(rows, unknown);
  }

  public long get(long first, long second) {
    long[] words = rows;
    int row = rowOf(first, second);
    return words[row + 1] == second && words[row] == first ? words[row + 2] : unknown;
  }

  public void put(long first, long second, long word) {
    int row = rowOf(first, second);
    rows[row] = first;
    rows[row + 1] = second;
    rows[row + 2] = word;
  }

  public void forget(long first, long second) {
    rows[rowOf(first, second)] = unknown;
  }

  /** Neighbouring first words get neighbouring rows. */
  private static int rowOf(long first, long second) {
    int start = ((int) second * GOLDEN_RATIO) >>> (Integer.SIZE - ROW_BITS);
    return (((int) first + start) & ((1 << ROW_BITS) - 1)) * ROW_WORDS;
  }
}
