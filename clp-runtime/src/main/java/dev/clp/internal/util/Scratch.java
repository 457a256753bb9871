package dev.clp.internal.util;

import java.util.Arrays;

/**
 * What a heap's walks over terms and its safepoints work in, kept so that they give Java no
 * garbage. One walk uses it at a time, since none runs the user's code. Each clears what it needs
 * as it begins, because the last may have ended in an exception.
 */
public final class Scratch {
  /** The parts that have yet to be visited. */
  public final LongStack pending = new LongStack();

  /** What is known of the cells that have been. */
  public final VisitedCells visited = new VisitedCells();

  /** For a safepoint's terms, an array of each length that has been needed. */
  private long[][] termArrays = {};

  private final long[][] onlyArray = new long[1][];

  public long[] terms(int count) {
    if (count >= termArrays.length) {
      termArrays = Arrays.copyOf(termArrays, count + 1);
    }
    if (termArrays[count] == null) {
      termArrays[count] = new long[count];
    }
    return termArrays[count];
  }

  public long[][] only(long[] terms) {
    onlyArray[0] = terms;
    return onlyArray;
  }
}
