package dev.clp.internal.copy;

import dev.clp.internal.word.Layout;

/**
 * The layout of the to-space (section 3.3). An object takes a slot of the next power of two, on a
 * page of such slots; one that is larger than a page takes whole pages.
 *
 * @param pageWords a power of two
 */
public record Pages(int pageWords) {
  /** The most that rounding multiplies a size by. */
  public static final int WORST_ROUNDING = 2;

  /** The logarithm of the slot for an object of at most a page. */
  static int sizeClass(int objectWords) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(objectWords - 1);
  }

  public int sizeClasses() {
    return sizeClass(pageWords) + 1;
  }

  /** What all the objects below {@code top}, live or dead, would take in their slots. */
  public long roundedWords(long[] words, int top) {
    long total = 0;
    int address = 0;
    while (address < top) {
      long first = words[address];
      int objectWords = Layout.objectWords(first);
      if (!Layout.isFiller(first)) {
        total += slotWords(objectWords);
      }
      address += objectWords;
    }
    return total;
  }

  int slotWords(int objectWords) {
    if (objectWords <= pageWords) {
      return 1 << sizeClass(objectWords);
    }
    return (objectWords + pageWords - 1) & -pageWords;
  }
}
