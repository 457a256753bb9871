package dev.clp.internal.heap.semistatic;

import dev.clp.internal.util.PagedLongs;
import dev.clp.internal.word.Words;

/**
 * The reserve of free cells that cuts long scans short: section 5 of the real-time paper. The cells
 * are marked in use, and each cycle marks them again.
 *
 * <p>The paper links them through their cdrs. But they lie all over the area, so following such a
 * list would miss the processor's cache at each cell, for thousands of steps in a row.
 */
final class CacheList {
  static final int NONE = -1;

  private final PagedLongs cells = new PagedLongs();
  private int size;

  /** The cells below this were here when the cycle started, and have yet to be marked. */
  private int unmarkedEnd;

  int size() {
    return size;
  }

  /** Takes a cell of the claim, unless Java has no memory to list it. */
  void addFrom(Claim claim) {
    try {
      cells.ensureLength(size + 1);
    } catch (OutOfMemoryError e) {
      return;
    }
    cells.set(size, claim.take(Words.NIL, Words.NIL) / Words.PAIR_WORDS);
    size++;
  }

  int last() {
    return (int) cells.get(size - 1);
  }

  /** The last cell must have been marked. */
  void removeLast() {
    size--;
    unmarkedEnd = size < unmarkedEnd ? size : unmarkedEnd;
  }

  /** Lets the cells become garbage; they keep the area from shrinking. */
  void clear() {
    size = 0;
    unmarkedEnd = 0;
  }

  void startCycle() {
    unmarkedEnd = size;
  }

  /** The next cell for the running cycle to mark, or {@link #NONE}. */
  int nextUnmarked() {
    return unmarkedEnd == 0 ? NONE : (int) cells.get(--unmarkedEnd);
  }
}
