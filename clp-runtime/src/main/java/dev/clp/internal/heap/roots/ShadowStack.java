package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import java.util.Arrays;

/**
 * The semi-static terms in the locals of list functions that are waiting for a call. Only marking
 * reads it, and semi-static cells do not move, so it is never updated.
 */
public final class ShadowStack extends RootSource {
  private final IncrementalMarker marker;

  // Pairs of a term and the depth of the function that holds it.
  private long[] entries = {};
  private int end;
  private int topDepth = -1;

  /** The entries below this were there when the cycle started, and have yet to be read. */
  private int unreadEnd;

  ShadowStack(IncrementalMarker marker) {
    this.marker = marker;
  }

  public void push(long term, int depth) {
    if (end == entries.length) {
      entries = Arrays.copyOf(entries, Math.max(32, 2 * end));
    }
    entries[end] = term;
    entries[end + 1] = depth;
    end += 2;
    topDepth = depth;
  }

  /** Pops the entries of the function at this depth, and any that deeper ones failed to pop. */
  public void release(int depth) {
    while (topDepth >= depth) {
      if (end == unreadEnd) {
        readSnapshot();
      }
      end -= 2;
      topDepth = end == 0 ? -1 : (int) entries[end - 1];
    }
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    unreadEnd = end;
  }

  @Override
  protected int readSnapshot() {
    if (unreadEnd == 0) {
      return 0;
    }
    marker.shade(entries[unreadEnd - 2]);
    unreadEnd -= 2;
    return 1;
  }
}
