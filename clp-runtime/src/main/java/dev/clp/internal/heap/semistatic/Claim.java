package dev.clp.internal.heap.semistatic;

import dev.clp.internal.word.Words;

/**
 * Garbage cells of one group that the scan has set aside for the next allocations, which then take
 * them with no scan and no marking. They are marked in use already, but hold stale words.
 */
final class Claim {
  private long[] chunk = {};
  private int firstCell;

  /** A bit for each cell of the group that has yet to be taken. */
  private long cells;

  /** Of some cells, those at which a run of so many begins. */
  static long runStarts(long cells, int runCells) {
    long starts = cells;
    for (int length = 1; length < runCells; length++) {
      starts &= starts >>> 1;
    }
    return starts;
  }

  void set(long[] chunk, int firstCell, long cells) {
    this.chunk = chunk;
    this.firstCell = firstCell;
    this.cells = cells;
  }

  int firstCell() {
    return firstCell;
  }

  long cells() {
    return cells;
  }

  boolean isEmpty() {
    return cells == 0;
  }

  boolean hasRun(int runCells) {
    return runStarts(cells, runCells) != 0;
  }

  /** Takes a cell, fills it, and returns its address. No call comes between the two. */
  int take(long first, long second) {
    long rest = cells;
    int address = (firstCell + Long.numberOfTrailingZeros(rest)) * Words.PAIR_WORDS;
    long[] words = chunk;
    words[address & CellChunks.WORD_MASK] = first;
    words[(address & CellChunks.WORD_MASK) + 1] = second;
    cells = rest & (rest - 1);
    return address;
  }

  /** Takes a run of cells for a block, fills it with zeros, and returns its address. */
  int takeRun(long header, int runCells) {
    int start = Long.numberOfTrailingZeros(runStarts(cells, runCells));
    int address = (firstCell + start) * Words.PAIR_WORDS;
    int index = address & CellChunks.WORD_MASK;
    long[] words = chunk;
    words[index] = header;
    for (int offset = runCells * Words.PAIR_WORDS - 1; offset > 0; offset--) {
      words[index + offset] = 0;
    }
    cells &= ~(((1L << runCells) - 1) << start);
    return address;
  }
}
