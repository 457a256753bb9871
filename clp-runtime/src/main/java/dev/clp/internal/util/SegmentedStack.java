package dev.clp.internal.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stack of words that grows without copying, so that no push takes longer than another. */
public final class SegmentedStack {
  private static final int SEGMENT_WORDS = 1024;

  private @Nullable Segment top;
  private @Nullable Segment spare;
  private long[] items = {};
  private int used;

  public void push(long item) {
    if (used == items.length) {
      Segment segment = spare != null ? spare : new Segment();
      segment.below = top;
      spare = null;
      top = segment;
      items = segment.items;
      used = 0;
    }
    items[used++] = item;
  }

  public long pop() {
    if (used == 0) {
      spare = Objects.requireNonNull(top);
      top = Objects.requireNonNull(spare.below);
      items = top.items;
      used = SEGMENT_WORDS;
    }
    return items[--used];
  }

  public void clear() {
    while (!isEmpty()) {
      pop();
    }
  }

  public boolean isEmpty() {
    return used == 0 && (top == null || top.below == null);
  }

  private static final class Segment {
    final long[] items = new long[SEGMENT_WORDS];
    @Nullable Segment below;
  }
}
