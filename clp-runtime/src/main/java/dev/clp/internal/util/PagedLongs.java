package dev.clp.internal.util;

import java.util.ArrayList;
import java.util.List;

/** An array of unboxed words that grows by pages, so that growing never copies them. */
public final class PagedLongs {
  private static final int PAGE_WORDS = 1024;

  private final List<long[]> pages = new ArrayList<>();

  public long get(int index) {
    return pages.get(index / PAGE_WORDS)[index % PAGE_WORDS];
  }

  public void set(int index, long item) {
    pages.get(index / PAGE_WORDS)[index % PAGE_WORDS] = item;
  }

  public void ensureLength(int length) {
    while (pages.size() * PAGE_WORDS < length) {
      pages.add(new long[PAGE_WORDS]);
    }
  }
}
