package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * The terms in the locals of list functions that are waiting for a call. Only marking reads it, and
 * only for semi-static cells, which do not move. So it is never updated, and may hold any word.
 *
 * <p>A function pops by restoring the {@link HeapState#heldCount} that it found. That leaves the
 * entries where they are, so the snapshot's barrier is on the push that would overwrite one.
 */
public final class ShadowStack extends RootSource {
  /** The most terms that one push takes. */
  private static final int MAX_PUSHED = 4;

  /** So many entries are read as a cycle starts, which for most programs is all. */
  private static final int READ_AT_ONCE = 256;

  private final HeapState state;
  private final IncrementalMarker marker;

  private long[] entries = {};

  /** A push at a lower height has room, and overwrites nothing that has yet to be read. */
  private int quickBelow;

  /** The entries below this were there when the cycle started, and have yet to be read. */
  private int unreadEnd;

  /** For the first woven format, which pops by depth: each depth above its first height. */
  private final LongStack depths = new LongStack();

  ShadowStack(HeapState state, IncrementalMarker marker) {
    this.state = state;
    this.marker = marker;
  }

  /** Pushes the first {@code count} of four terms. The count is a constant in every caller. */
  public void push(int count, long first, long second, long third, long fourth) {
    int height = state.heldCount;
    if (height >= quickBelow) {
      prepare(height);
    }
    long[] stack = entries;
    stack[height] = first;
    if (count > 1) {
      stack[height + 1] = second;
    }
    if (count > 2) {
      stack[height + 2] = third;
    }
    if (count > 3) {
      stack[height + 3] = fourth;
    }
    state.heldCount = height + count;
  }

  public void pushAtDepth(long term, int depth) {
    if (depths.isEmpty() || depths.peek() >>> Integer.SIZE != depth) {
      depths.push((long) depth << Integer.SIZE | state.heldCount);
    }
    push(1, term, 0, 0, 0);
  }

  /** Pops what was pushed at this depth, and anything that deeper functions failed to pop. */
  public void releaseDepth(int depth) {
    while (!depths.isEmpty() && depths.peek() >>> Integer.SIZE >= depth) {
      state.heldCount = Math.min(state.heldCount, (int) depths.peek());
      depths.pop();
    }
  }

  @Override
  protected void startSnapshot(boolean atOnce) {
    unreadEnd = state.heldCount;
    quickBelow = 0;
    readDownTo(Math.max(0, unreadEnd - READ_AT_ONCE));
  }

  @Override
  protected int readSnapshot() {
    int count = Math.min(unreadEnd, IncrementalMarker.SLICE_WORDS);
    readDownTo(unreadEnd - count);
    return (count + 1) / Words.PAIR_WORDS;
  }

  @OutOfLine
  private void prepare(int height) {
    readDownTo(height);
    if (height + MAX_PUSHED > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (height + 4 * MAX_PUSHED));
    }
    quickBelow = unreadEnd > 0 ? 0 : entries.length - MAX_PUSHED + 1;
  }

  private void readDownTo(int height) {
    for (; unreadEnd > height; unreadEnd--) {
      marker.shade(entries[unreadEnd - 1]);
    }
  }
}
