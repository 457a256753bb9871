package dev.clp.internal.copy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The new area and its shared top. A page is written only by the copier that took it, apart from
 * the units that this copier hands on through the {@link ScanPool}, whose lock orders the two.
 */
final class ToSpace {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

  /** The top stands in the middle of an array, alone in its cache line. */
  private static final int TOP = 32;

  final long[] words;
  private final int[] paddedTop = new int[2 * TOP];

  ToSpace(long[] words) {
    this.words = words;
  }

  /** Atomically takes whole pages, and returns their address. */
  int take(int wordCount) {
    int address = (int) INTS.getAndAdd(paddedTop, TOP, wordCount);
    if (address < 0 || wordCount > words.length - address) {
      throw new IllegalStateException("more was copied than the old area held");
    }
    return address;
  }

  /** Valid once the copy has finished. */
  int topPlain() {
    return paddedTop[TOP];
  }
}
