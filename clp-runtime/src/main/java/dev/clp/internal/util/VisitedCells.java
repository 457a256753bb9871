package dev.clp.internal.util;

import dev.clp.internal.word.OutOfLine;
import java.util.Arrays;

/**
 * A map from cells to words that is made to be used again and again for small terms. A few entries
 * are searched in turn, and clearing costs no more than filling did.
 */
public final class VisitedCells {
  /** What {@link #get} returns for a cell that has no word. */
  public static final long ABSENT = 0;

  private static final int MOST_SEARCHED = 8;

  /** More room than this is given back to Java after use. */
  private static final int MOST_KEPT = 1 << 14;

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  /** Each cell is followed by its word, in the order of arrival. */
  private long[] entries = new long[2 * MOST_SEARCHED];

  private int size;

  /** Open addressing, over entries' numbers from 1. Only so many slots are in use. */
  private int[] slots = {};

  private int slotCount;

  public int size() {
    return size;
  }

  public long get(long cell) {
    if (slotCount == 0) {
      for (int entry = 0; entry < size; entry++) {
        if (entries[2 * entry] == cell) {
          return entries[2 * entry + 1];
        }
      }
      return ABSENT;
    }
    int number = slots[slotOf(cell)];
    return number == 0 ? ABSENT : entries[2 * number - 1];
  }

  /** The cell must be new. */
  public void add(long cell, long word) {
    if (2 * size == entries.length) {
      entries = Arrays.copyOf(entries, 4 * size);
    }
    entries[2 * size] = cell;
    entries[2 * size + 1] = word;
    size++;
    if (size > MOST_SEARCHED && size > slotCount / 2) {
      index(Math.max(8 * MOST_SEARCHED, 2 * slotCount));
    } else if (slotCount > 0) {
      slots[slotOf(cell)] = size;
    }
  }

  public void clear() {
    if (size > MOST_KEPT) {
      entries = new long[2 * MOST_SEARCHED];
      slots = new int[0];
    }
    size = 0;
    slotCount = 0;
  }

  @OutOfLine
  private void index(int count) {
    if (count > slots.length) {
      slots = new int[count];
    } else {
      Arrays.fill(slots, 0, count, 0);
    }
    slotCount = count;
    for (int entry = 0; entry < size; entry++) {
      slots[slotOf(entries[2 * entry])] = entry + 1;
    }
  }

  private int slotOf(long cell) {
    int mask = slotCount - 1;
    int slot = (int) ((cell * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && entries[2 * slots[slot] - 2] != cell) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
