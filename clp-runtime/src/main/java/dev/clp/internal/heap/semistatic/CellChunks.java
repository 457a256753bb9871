package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.policy.SemiStaticSizer;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * The semi-static cells and their marks, in chunks that never move.
 *
 * <p>As in Nakazawa, Tauchi and Saito, "A Proposal for a Real Time Garbage Collection System Which
 * Considers the Distribution of Used Cells", each cell bears exactly one of three marks, whose
 * meanings rotate when a cycle starts: in use becomes unknown, unknown becomes garbage, and garbage
 * becomes in use. When marking ends, unknown means garbage too, so nothing is swept.
 *
 * <p>The paper expects the last cycle's garbage to be used up by then; what is left would come back
 * to life. So a chunk recolours it, the first time that the chunk is touched in a new cycle. Each
 * mark is a bit plane, which makes that, and looking for garbage, 64 cells to a step.
 */
final class CellChunks {
  static final int CHUNK_CELLS = SemiStaticSizer.CHUNK_CELLS;
  static final int GROUP_CELLS = Long.SIZE;

  private static final int CHUNK_SHIFT = SemiStaticSizer.CHUNK_SHIFT;
  static final int WORD_MASK = CHUNK_CELLS * Words.PAIR_WORDS - 1;
  private static final int MARKS = 3;

  /** A chunk's marks are three words for each group of cells, and then the cycle they are for. */
  private static final int CYCLE = MARKS * CHUNK_CELLS / GROUP_CELLS;

  private static final long[] ABSENT = {};

  private final DynamicArea state;
  private long[][] words = {};
  private long[][] marks = {};
  private int end;
  private int presentCount;

  private long cycle;
  private int inUse = 0;
  private int garbage = 1;
  private int unknown = 2;

  CellChunks(DynamicArea state) {
    this.state = state;
  }

  static int cellOf(long pointer) {
    return Words.address(pointer) >> 1;
  }

  long load(int address) {
    return words[address >> (CHUNK_SHIFT + 1)][address & WORD_MASK];
  }

  void store(int address, long word) {
    words[address >> (CHUNK_SHIFT + 1)][address & WORD_MASK] = word;
  }

  /** The array that holds a cell. */
  long[] wordsOf(int cell) {
    return words[cell >> CHUNK_SHIFT];
  }

  /** One past the highest chunk that has ever been present. */
  int end() {
    return end;
  }

  int presentCount() {
    return presentCount;
  }

  int presentCells() {
    return presentCount * CHUNK_CELLS;
  }

  boolean isPresent(int chunk) {
    return chunk < end && words[chunk].length > 0;
  }

  /** Adds a chunk of garbage, in a gap or at the end. */
  void add(int chunk) {
    long[] newWords = new long[WORD_MASK + 1];
    long[] newMarks = new long[CYCLE + 1];
    newMarks[CYCLE] = cycle - 2;
    if (chunk == words.length) {
      long[][] moreWords = Arrays.copyOf(words, 2 * chunk + 1);
      marks = Arrays.copyOf(marks, moreWords.length);
      words = moreWords;
      state.chunks = moreWords;
    }
    words[chunk] = newWords;
    marks[chunk] = newMarks;
    end = Math.max(end, chunk + 1);
    presentCount++;
    state.addSemiStaticBytes(SemiStaticSizer.CHUNK_BYTES);
  }

  /** Gives a chunk back to Java if marking has ended and found no live cell in it. */
  void removeIfEmpty(int chunk) {
    if (isPresent(chunk) && count(chunk, inUse) == 0) {
      words[chunk] = ABSENT;
      marks[chunk] = ABSENT;
      presentCount--;
      state.addSemiStaticBytes(-SemiStaticSizer.CHUNK_BYTES);
    }
  }

  void clear() {
    words = new long[0][];
    marks = words;
    state.chunks = words;
    end = 0;
    presentCount = 0;
  }

  void rotate() {
    int oldest = garbage;
    garbage = unknown;
    unknown = inUse;
    inUse = oldest;
    cycle++;
  }

  /** A bit for each reusable cell from this one to the end of its group. */
  long garbageFrom(int cell, boolean marking) {
    long[] planes = marksOf(cell >> CHUNK_SHIFT);
    return (marking ? planes[group(cell) + garbage] : ~planes[group(cell) + inUse]) >>> cell;
  }

  boolean isUnknown(int cell) {
    return (marksOf(cell >> CHUNK_SHIFT)[group(cell) + unknown] >>> cell & 1) != 0;
  }

  boolean isGarbage(int cell, boolean marking) {
    return !isPresent(cell >> CHUNK_SHIFT) || (garbageFrom(cell, marking) & 1) != 0;
  }

  /** Marks a cell in use if it is unknown, and returns whether it was. */
  boolean markIfUnknown(int cell) {
    long[] planes = marksOf(cell >> CHUNK_SHIFT);
    int group = group(cell);
    long bit = 1L << cell;
    if ((planes[group + unknown] & bit) == 0) {
      return false;
    }
    planes[group + unknown] ^= bit;
    planes[group + inUse] |= bit;
    return true;
  }

  /** Marks in use some cells of the group that a cell lies in. */
  void markInUse(int cell, long bits) {
    long[] planes = marksOf(cell >> CHUNK_SHIFT);
    int group = group(cell);
    planes[group + inUse] |= bits;
    planes[group + unknown] &= ~bits;
    planes[group + garbage] &= ~bits;
  }

  /** The opposite, for cells that were never taken. */
  void markGarbage(int cell, long bits) {
    long[] planes = marksOf(cell >> CHUNK_SHIFT);
    int group = group(cell);
    planes[group + inUse] &= ~bits;
    planes[group + garbage] |= bits;
  }

  /** Marks all unknown cells in use, and returns how many they were. */
  int keepUnknown() {
    int kept = 0;
    for (int chunk = 0; chunk < end; chunk++) {
      if (isPresent(chunk)) {
        kept += count(chunk, unknown);
        long[] planes = marksOf(chunk);
        for (int group = 0; group < CYCLE; group += MARKS) {
          planes[group + inUse] |= planes[group + unknown];
          planes[group + unknown] = 0;
        }
      }
    }
    return kept;
  }

  /** How many cells of a present chunk are in use, unknown and garbage. */
  int[] census(int chunk) {
    return new int[] {count(chunk, inUse), count(chunk, unknown), count(chunk, garbage)};
  }

  /** For stress mode, when marking has ended: overwrites the cells that it did not reach. */
  void poisonUnknown() {
    for (int chunk = 0; chunk < end; chunk++) {
      if (isPresent(chunk)) {
        poisonUnknown(chunk);
      }
    }
  }

  private void poisonUnknown(int chunk) {
    long[] planes = marksOf(chunk);
    for (int first = 0; first < CHUNK_CELLS; first += GROUP_CELLS) {
      for (long bits = planes[group(first) + unknown]; bits != 0; bits &= bits - 1) {
        int word = Words.PAIR_WORDS * (first + Long.numberOfTrailingZeros(bits));
        Arrays.fill(words[chunk], word, word + Words.PAIR_WORDS, Words.POISON);
      }
    }
  }

  private int count(int chunk, int mark) {
    long[] planes = marksOf(chunk);
    int cells = 0;
    for (int group = 0; group < CYCLE; group += MARKS) {
      cells += Long.bitCount(planes[group + mark]);
    }
    return cells;
  }

  private static int group(int cell) {
    return MARKS * ((cell & (CHUNK_CELLS - 1)) / GROUP_CELLS);
  }

  private long[] marksOf(int chunk) {
    long[] planes = marks[chunk];
    if (planes[CYCLE] != cycle) {
      recolour(planes);
    }
    return planes;
  }

  /** A chunk that a whole cycle left untouched has no live cell. */
  @OutOfLine
  private void recolour(long[] planes) {
    boolean allGarbage = planes[CYCLE] < cycle - 1;
    for (int group = 0; group < CYCLE; group += MARKS) {
      if (allGarbage) {
        planes[group + unknown] = 0;
      }
      planes[group + garbage] = ~planes[group + unknown];
      planes[group + inUse] = 0;
    }
    planes[CYCLE] = cycle;
  }
}
