package dev.clp.internal.heap.policy;

import java.util.Arrays;

/**
 * The parts of the dynamic area that marking has already found live, so that a chain of returns
 * does not mark one large result again at every level. A stack, ordered by address.
 *
 * <p>A scope is worth marking when at least half of it is new, which makes the work linear in
 * allocation, or when it has far outgrown its largest examined part, which bounds the memory held
 * by results that died after they were examined.
 */
final class ExaminedRegions {
  private static final int OUTGROWN_FACTOR = 4;
  private static final int ROW = 3;

  // Rows of base, examined words, and the words of the largest single examination.
  private int[] rows = new int[8 * ROW];
  private int end;

  boolean isWorthMarking(int base, int scopeWords, int roomWords) {
    merge(base);
    if (end == 0 || rows[end - ROW] < base) {
      return true;
    }
    int examined = rows[end - ROW + 1];
    int largest = rows[end - ROW + 2];
    return scopeWords / 2 >= examined
        || scopeWords / OUTGROWN_FACTOR >= largest
        || scopeWords - largest > roomWords;
  }

  /** Makes one row of those from {@code base} up. */
  void merge(int base) {
    int examined = 0;
    int largest = 0;
    while (end > 0 && rows[end - ROW] >= base) {
      end -= ROW;
      examined += rows[end + 1];
      largest = Math.max(largest, rows[end + 2]);
    }
    push(base, examined, largest);
  }

  /** Notes that everything from {@code base} to {@code top} has just been examined. */
  void record(int base, int top) {
    while (end > 0 && rows[end - ROW] >= base) {
      end -= ROW;
    }
    push(base, top - base, top - base);
  }

  private void push(int base, int examined, int largest) {
    if (examined == 0) {
      return;
    }
    try {
      rows = end == rows.length ? Arrays.copyOf(rows, 2 * end) : rows;
    } catch (OutOfMemoryError e) {
      // This follows a collection, which must not fail. The region will only be marked once more.
      return;
    }
    rows[end] = base;
    rows[end + 1] = examined;
    rows[end + 2] = largest;
    end += ROW;
  }
}
