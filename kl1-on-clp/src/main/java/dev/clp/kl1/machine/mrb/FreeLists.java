package dev.clp.kl1.machine.mrb;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * Free cells, by size class, the latest first. A free cell is linked through its second word, and a
 * block keeps its header, so the area can still be walked.
 *
 * <p>The lists hold only cells of the running time slice, which can be refilled without the
 * barrier, and are dropped before the slice is compacted.
 */
final class FreeLists {
  static final int NONE = -1;
  static final int PAIRS = 0;

  /** A larger block is rarely wanted again in the same size. */
  private static final int MAX_BLOCK_WORDS = 64;

  private static final int LINK = 1;

  private final int[] firstByClass = new int[2 * MAX_BLOCK_WORDS + 1];

  FreeLists() {
    clear();
  }

  /**
   * The class of a block, or {@link #NONE}. Blocks of terms and of bytes are kept apart, so that a
   * pointer in a dead cell never comes to disagree with the shape of its target.
   */
  static int classOf(long header) {
    int words = Layout.blockWords(header);
    if (words <= LINK || words > MAX_BLOCK_WORDS) {
      return NONE;
    }
    return Words.isByteHeader(header) ? MAX_BLOCK_WORDS + words : words;
  }

  void add(int sizeClass, long[] words, int address) {
    words[address + LINK] = Words.marker(Cells.RECLAIMED_MARKER, firstByClass[sizeClass]);
    firstByClass[sizeClass] = address;
  }

  /** The address of a free cell, or {@link #NONE}. */
  int take(int sizeClass, long[] words) {
    int address = firstByClass[sizeClass];
    if (address != NONE) {
      firstByClass[sizeClass] = Words.markerPayload(words[address + LINK]);
    }
    return address;
  }

  void clear() {
    Arrays.fill(firstByClass, NONE);
  }
}
