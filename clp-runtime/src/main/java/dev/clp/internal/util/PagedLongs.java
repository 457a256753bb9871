package dev.clp.internal.util;

import java.util.ArrayList;
import java.util.List;

/** A list of unboxed words that grows by pages, so that adding one never copies the others. */
public final class PagedLongs {
  private static final int PAGE_WORDS = 1024;

  private final List<long[]> pages = new ArrayList<>();
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return pages.get(index / PAGE_WORDS)[index % PAGE_WORDS];
  }

  public void set(int index, long item) {
    pages.get(index / PAGE_WORDS)[index % PAGE_WORDS] = item;
  }

  public void add(long item) {
    if (size == pages.size() * PAGE_WORDS) {
      pages.add(new long[PAGE_WORDS]);
    }
    set(size++, item);
  }

  /** Drops the items from {@code newSize} up; {@link #get} sees them until they are overwritten. */
  public void truncate(int newSize) {
    size = newSize;
  }
}
