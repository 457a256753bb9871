package dev.clp.internal.term;

import dev.clp.internal.heap.semistatic.Annex;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The keys and values of a hash table, linked in the order of insertion, which keeps a program's
 * output apart from cells' addresses. They lie in pages, so no entry is ever moved and growing
 * copies little.
 *
 * <p>An entry is a key, a value and a word of links that reads as an integer. Entry 0 has only
 * links, and closes the ring. The entries that were removed are a list through their links.
 *
 * <p>{@link #add} and {@link #remove} make no call, so a stack overflow cannot cut them short.
 */
abstract class TableEntries extends Annex {
  /** No entry. */
  public static final int NONE = 0;

  private static final int ENTRY_WORDS = 3;
  private static final int VALUE = 1;
  private static final int LINKS = 2;

  // The older neighbour is in the high bits of the links, and the newer in the low.
  private static final int OLDER_SHIFT = 31;
  private static final long NEWER_MASK = (1L << OLDER_SHIFT) - 1;

  private static final int PAGE_SHIFT = 9;
  private static final int PAGE_ENTRIES = 1 << PAGE_SHIFT;
  private static final int IN_PAGE = PAGE_ENTRIES - 1;
  private static final int FIRST_ENTRIES = 4;
  private static final int SLICE_ENTRIES = 16;
  private static final long[][] NO_PAGES = {{}};

  private long[][] pages = NO_PAGES;
  private int capacity;
  private int end = 1;
  private int firstFree = NONE;
  private int size;

  public final int size() {
    return size;
  }

  public final int newest() {
    return size == 0 ? NONE : older(NONE);
  }

  public final int older(int entry) {
    return (int) (word(entry, LINKS) >>> OLDER_SHIFT);
  }

  public final long value(int entry) {
    return word(entry, VALUE);
  }

  /** The key as it is stored. */
  final long heldKey(int entry) {
    return word(entry, 0);
  }

  final void setValue(int entry, long value, SemiStaticArea area) {
    area.marker().shade(value(entry));
    pages[entry >>> PAGE_SHIFT][(entry & IN_PAGE) * ENTRY_WORDS + VALUE] = value;
  }

  /** Must come before {@link #add}. */
  final void makeRoom(SemiStaticArea area) {
    if (firstFree == NONE && end >= capacity) {
      if (capacity < PAGE_ENTRIES) {
        growFirstPage(area);
      } else {
        addPage(area);
      }
    }
  }

  /** Returns the new entry, which is the newest. */
  final int add(long key, long value) {
    long[][] all = pages;
    int entry = firstFree == NONE ? end++ : firstFree;
    long[] page = all[entry >>> PAGE_SHIFT];
    int at = (entry & IN_PAGE) * ENTRY_WORDS;
    firstFree = (int) page[at + LINKS];
    int older = (int) (all[0][LINKS] >>> OLDER_SHIFT);
    page[at] = key;
    page[at + VALUE] = value;
    page[at + LINKS] = (long) older << OLDER_SHIFT;
    all[older >>> PAGE_SHIFT][(older & IN_PAGE) * ENTRY_WORDS + LINKS] |= entry;
    all[0][LINKS] = (long) entry << OLDER_SHIFT | (all[0][LINKS] & NEWER_MASK);
    size++;
    return entry;
  }

  /** The entry's key and value must have been shaded. */
  final void remove(int entry) {
    long[][] all = pages;
    long[] page = all[entry >>> PAGE_SHIFT];
    int at = (entry & IN_PAGE) * ENTRY_WORDS;
    int older = (int) (page[at + LINKS] >>> OLDER_SHIFT);
    int newer = (int) (page[at + LINKS] & NEWER_MASK);
    all[older >>> PAGE_SHIFT][(older & IN_PAGE) * ENTRY_WORDS + LINKS] ^= entry ^ newer;
    all[newer >>> PAGE_SHIFT][(newer & IN_PAGE) * ENTRY_WORDS + LINKS] ^=
        (long) (entry ^ older) << OLDER_SHIFT;
    page[at] = 0;
    page[at + VALUE] = 0;
    page[at + LINKS] = firstFree;
    firstFree = entry;
    size--;
  }

  @Override
  protected final boolean readSlice(int slice, LongConsumer shade) {
    int first = slice * SLICE_ENTRIES;
    for (int entry = first; entry < Math.min(first + SLICE_ENTRIES, end) && size > 0; entry++) {
      shade.accept(heldKey(entry));
      shade.accept(value(entry));
    }
    return first < end;
  }

  private long word(int entry, int offset) {
    return pages[entry >>> PAGE_SHIFT][(entry & IN_PAGE) * ENTRY_WORDS + offset];
  }

  private void growFirstPage(SemiStaticArea area) {
    int entries = Math.max(FIRST_ENTRIES, 2 * capacity);
    long[] old = pages[0];
    long[] page = area.attachments().newArray(this, entries * ENTRY_WORDS);
    System.arraycopy(old, 0, page, 0, old.length);
    pages = capacity == 0 ? new long[1][] : pages;
    pages[0] = page;
    capacity = entries;
    area.attachments().dropArray(this, old);
  }

  private void addPage(SemiStaticArea area) {
    int number = capacity >>> PAGE_SHIFT;
    if (number == pages.length) {
      pages = Arrays.copyOf(pages, 2 * number);
    }
    pages[number] = area.attachments().newArray(this, PAGE_ENTRIES * ENTRY_WORDS);
    capacity += PAGE_ENTRIES;
  }
}
