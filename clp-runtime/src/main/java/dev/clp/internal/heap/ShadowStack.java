package dev.clp.internal.heap;

import java.util.Arrays;

/**
 * The semi-static terms in the locals of list functions that are waiting for a call. Only marking
 * reads it, and semi-static cells do not move, so it is never updated.
 */
final class ShadowStack {
  private final Memory memory;

  // Pairs of a term and the depth of the function that holds it.
  private long[] entries = {};
  private int end;
  private int topDepth = -1;

  /** The entries below this were there when the cycle started, and have yet to be read. */
  private int unreadEnd;

  ShadowStack(Memory memory) {
    this.memory = memory;
  }

  void push(long term, int depth) {
    if (end == entries.length) {
      entries = Arrays.copyOf(entries, Math.max(32, 2 * end));
    }
    entries[end] = term;
    entries[end + 1] = depth;
    end += 2;
    topDepth = depth;
  }

  /** Pops the entries of the function at this depth, and any that deeper ones failed to pop. */
  void release(int depth) {
    while (topDepth >= depth) {
      if (end == unreadEnd) {
        readOne();
      }
      end -= 2;
      topDepth = end == 0 ? -1 : (int) entries[end - 1];
    }
  }

  void startReading() {
    unreadEnd = end;
  }

  /** Returns whether there was an unread entry. */
  boolean readOne() {
    if (unreadEnd == 0) {
      return false;
    }
    memory.semiStatic.marker.shade(entries[unreadEnd - 2]);
    unreadEnd -= 2;
    return true;
  }
}
