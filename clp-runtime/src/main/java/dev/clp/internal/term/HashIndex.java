package dev.clp.internal.term;

import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.word.OutOfLine;

/**
 * Finds a table's entries by hash code, through extendible hashing (Fagin et al., 1979). The high
 * bits of a code choose a segment, and the low ones a slot in it to probe on from. A full segment
 * is split in two, so growing never touches more than one segment, however large the table.
 *
 * <p>A slot holds a code above an entry's number, or 0. So a search for a missing key reads no
 * entry, and neither does a split. After its slots, a segment has its depth above its count.
 */
final class HashIndex {
  private static final int HASH_BITS = 31;
  private static final int FIRST_SLOTS = 8;
  private static final int SPLIT_SLOTS = 1024;

  /** Past this, codes that agree in their high bits would make the directory huge. */
  private static final int MAX_DEPTH = 21;

  private static final long[][] EMPTY = {{0, 0}};

  private long[][] directory = EMPTY;
  private int shift = HASH_BITS;

  static int hashIn(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  static int entryIn(long slot) {
    return (int) slot;
  }

  static int maskOf(long[] segment) {
    return segment.length - 2;
  }

  long[] segmentOf(int hash) {
    return directory[hash >>> shift];
  }

  /** Must come before {@link #add}. */
  void makeRoom(int hash, TableEntries entries, SemiStaticArea area) {
    long[] segment = segmentOf(hash);
    if (3L * ((int) segment[segment.length - 1] + 1) > 2L * (segment.length - 1)) {
      grow(hash, entries, area);
    }
  }

  /** Adds an entry and its slot, with no call between the two. */
  void add(int hash, long key, long value, TableEntries entries) {
    long[] segment = segmentOf(hash);
    int at = emptySlot(segment, hash);
    segment[at] = (long) hash << Integer.SIZE | entries.add(key, value);
    segment[segment.length - 1]++;
  }

  /** Removes an entry and its slot, with no call between the two. */
  void remove(int hash, int entry, TableEntries entries) {
    long[] segment = segmentOf(hash);
    int mask = maskOf(segment);
    int hole = hash & mask;
    while (entryIn(segment[hole]) != entry) {
      hole = (hole + 1) & mask;
    }
    entries.remove(entry);
    // Later slots of the same run move back, unless that would put one before its home.
    for (int at = (hole + 1) & mask; segment[at] != 0; at = (at + 1) & mask) {
      int home = (int) (segment[at] >>> Integer.SIZE);
      if (((at - home) & mask) >= ((at - hole) & mask)) {
        segment[hole] = segment[at];
        hole = at;
      }
    }
    segment[hole] = 0;
    segment[segment.length - 1]--;
  }

  @OutOfLine
  private void grow(int hash, TableEntries entries, SemiStaticArea area) {
    long[] segment = segmentOf(hash);
    int slots = segment.length - 1;
    int depth = hashIn(segment[slots]);
    if (slots >= SPLIT_SLOTS && depth < MAX_DEPTH && isDivided(segment, depth)) {
      if (depth == HASH_BITS - shift) {
        doubleDirectory();
      }
      split(segment, hash, depth, area.attachments().newArray(entries, segment.length));
      return;
    }
    long[] larger = area.attachments().newArray(entries, Math.max(FIRST_SLOTS, 2 * slots) + 1);
    larger[larger.length - 1] = (long) depth << Integer.SIZE;
    for (int at = 0; at < slots; at++) {
      place(segment[at], larger);
    }
    if (slots < FIRST_SLOTS) {
      directory = new long[][] {larger};
    } else {
      assign(hash, depth, larger);
      area.attachments().dropArray(entries, segment);
    }
  }

  /** Whether a split would leave a fair share of the entries on each side. */
  private static boolean isDivided(long[] segment, int depth) {
    int upper = 0;
    for (int at = 0; at < segment.length - 1; at++) {
      upper += isUpper(segment[at], depth) ? 1 : 0;
    }
    int count = (int) segment[segment.length - 1];
    return upper > count / 8 && count - upper > count / 8;
  }

  private static boolean isUpper(long slot, int depth) {
    return (hashIn(slot) >>> (HASH_BITS - 1 - depth) & 1) != 0;
  }

  /**
   * The lower half stays in place. It is put back in the order of probing, from an empty slot on,
   * so that none passes over a slot that is emptied later.
   */
  private void split(long[] lower, int hash, int depth, long[] upper) {
    StackProbe.ensureHeadroom(StackProbe.LEAF_CALLS);
    int mask = maskOf(lower);
    int start = emptySlot(lower, 0);
    lower[mask + 1] = (depth + 1L) << Integer.SIZE;
    upper[mask + 1] = lower[mask + 1];
    for (int step = 1; step <= mask; step++) {
      int at = (start + step) & mask;
      long slot = lower[at];
      lower[at] = 0;
      place(slot, isUpper(slot, depth) ? upper : lower);
    }
    assign(hash | 1 << (HASH_BITS - 1 - depth), depth + 1, upper);
  }

  /** Gives a segment all the codes that begin with the first {@code depth} bits of this one. */
  private void assign(int hash, int depth, long[] segment) {
    int count = directory.length >>> depth;
    int first = (hash >>> shift) & -count;
    for (int index = first; index < first + count; index++) {
      directory[index] = segment;
    }
  }

  private void doubleDirectory() {
    long[][] doubled = new long[2 * directory.length][];
    for (int index = 0; index < doubled.length; index++) {
      doubled[index] = directory[index / 2];
    }
    directory = doubled;
    shift--;
  }

  private static void place(long slot, long[] segment) {
    if (slot != 0) {
      segment[emptySlot(segment, hashIn(slot))] = slot;
      segment[segment.length - 1]++;
    }
  }

  private static int emptySlot(long[] segment, int hash) {
    int mask = segment.length - 2;
    int at = hash & mask;
    while (segment[at] != 0) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
