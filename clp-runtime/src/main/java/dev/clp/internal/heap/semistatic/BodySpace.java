package dev.clp.internal.heap.semistatic;

import dev.clp.internal.heap.policy.AreaSizer;
import dev.clp.internal.heap.policy.HeapState;
import dev.clp.internal.util.LongStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The variable-length data behind the header cells of detached blocks. A body's place is an integer
 * word: its page in the high half and its offset in the low.
 *
 * <p>Small bodies are packed into pages and compacted as their headers are marked, by moving each
 * to a page of the running cycle. A large body has a page of its own, which is only stamped, so
 * that no step copies much. When marking ends, pages of older cycles hold nothing live.
 */
final class BodySpace {
  private static final int PAGE_WORDS = 2048;
  private static final int MAX_SMALL_WORDS = 128;

  private static final class Page {
    final long[] words;
    long cycle;

    Page(int wordCount) {
      this.words = new long[wordCount];
    }
  }

  private final Page freed = new Page(0);

  private final HeapState state;
  private final AreaSizer sizer;
  private final List<Page> pages = new ArrayList<>();

  /** The pages' arrays again, for reading in fewer steps. */
  private long[][] arrays = {};

  private final LongStack freeNumbers = new LongStack();

  /** Emptied pages, kept so that a steady state gives Java's collector nothing to do. */
  private final Deque<Page> spares = new ArrayDeque<>();

  private long cycle;
  private int currentPage;
  private int currentOffset = PAGE_WORDS;
  private long pageWords;
  private long usedWords;

  BodySpace(HeapState state, AreaSizer sizer) {
    this.state = state;
    this.sizer = sizer;
  }

  /** The memory that a new body would take from Java. */
  long bytesNeededFor(int wordCount) {
    if (wordCount > MAX_SMALL_WORDS) {
      return (long) wordCount * Long.BYTES;
    }
    return wordCount > PAGE_WORDS - currentOffset && spares.isEmpty() ? PAGE_WORDS * Long.BYTES : 0;
  }

  /** The words in pages that may hold live bodies. */
  long pageWords() {
    return pageWords;
  }

  /** The words of the bodies made or kept since the last cycle started. */
  long usedWords() {
    return usedWords;
  }

  int pageCount() {
    return pages.size();
  }

  /** Returns the place of a new body, filled with zeros. */
  long allocate(int wordCount) {
    long place = reserve(wordCount);
    if (wordCount <= MAX_SMALL_WORDS) {
      Arrays.fill(page(place).words, (int) place, (int) place + wordCount, 0);
    }
    return place;
  }

  long load(long place, int index) {
    return arrays[(int) (place >>> Integer.SIZE)][(int) place + index];
  }

  void store(long place, int index, long word) {
    arrays[(int) (place >>> Integer.SIZE)][(int) place + index] = word;
  }

  void startCycle() {
    cycle++;
    currentOffset = PAGE_WORDS;
    usedWords = 0;
  }

  /** Makes a body outlive this cycle, and returns its new place. */
  long keep(long place, int wordCount) {
    Page page = page(place);
    if (page.cycle == cycle || wordCount > MAX_SMALL_WORDS || !hasRoomToMove(wordCount)) {
      page.cycle = cycle;
      usedWords += wordCount;
      return place;
    }
    long moved = reserve(wordCount);
    System.arraycopy(page.words, (int) place, page(moved).words, (int) moved, wordCount);

    return moved;
  }

  /** Marking cannot be left half done, so with no page to move to, a body stays where it is. */
  private boolean hasRoomToMove(int wordCount) {
    long bytes = bytesNeededFor(wordCount);
    try {
      if (bytes > 0 && bytes <= sizer.freeBytes()) {
        spares.push(newPage(PAGE_WORDS));
      }
    } catch (OutOfMemoryError e) {
      return false;
    }
    return bytesNeededFor(wordCount) == 0;
  }

  /** Makes every body outlive this cycle where it is. */
  void keepAll() {
    for (int number = 0; number < pages.size(); number++) {
      pages.get(number).cycle = cycle;
    }
    usedWords = pageWords;
  }

  /** The words that {@link #keep} copies. */
  static int wordsToMove(int wordCount) {
    return wordCount > MAX_SMALL_WORDS ? 0 : wordCount;
  }

  /** When marking has ended: frees the page if the cycle kept nothing in it. */
  void releaseIfStale(int number) {
    Page page = pages.get(number);
    if (page.cycle == cycle || page.words.length == 0) {
      return;
    }
    freeNumbers.push(number);
    pages.set(number, freed);
    arrays[number] = freed.words;
    pageWords -= page.words.length;
    if (page.words.length == PAGE_WORDS && (long) spares.size() * PAGE_WORDS <= 2 * usedWords) {

      spares.push(page);
    } else {
      state.addSemiStaticBytes(-Long.BYTES * (long) page.words.length);
    }
  }

  void dropSpares() {
    state.addSemiStaticBytes(-Long.BYTES * (long) spares.size() * PAGE_WORDS);
    spares.clear();
  }

  void clear() {
    pages.clear();
    arrays = new long[0][];
    spares.clear();
    pageWords = 0;
    usedWords = 0;
  }

  private long reserve(int wordCount) {
    usedWords += wordCount;
    if (wordCount > MAX_SMALL_WORDS) {
      return (long) add(newPage(wordCount)) << Integer.SIZE;
    }
    if (wordCount > PAGE_WORDS - currentOffset) {
      currentPage = add(spares.isEmpty() ? newPage(PAGE_WORDS) : spares.pop());
      currentOffset = 0;
    }
    currentOffset += wordCount;
    return (long) currentPage << Integer.SIZE | (currentOffset - wordCount);
  }

  private Page newPage(int wordCount) {
    Page page = new Page(wordCount);
    state.addSemiStaticBytes((long) wordCount * Long.BYTES);
    return page;
  }

  private int add(Page page) {
    if (freeNumbers.isEmpty()) {
      if (pages.size() == arrays.length) {
        arrays = Arrays.copyOf(arrays, 2 * arrays.length + 1);
      }
      pages.add(freed);
      freeNumbers.push(pages.size() - 1L);
    }
    int number = (int) freeNumbers.pop();
    pages.set(number, page);
    arrays[number] = page.words;
    page.cycle = cycle;
    pageWords += page.words.length;
    return number;
  }

  private Page page(long place) {
    return pages.get((int) (place >>> Integer.SIZE));
  }
}
