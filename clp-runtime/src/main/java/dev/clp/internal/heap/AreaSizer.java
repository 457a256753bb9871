package dev.clp.internal.heap;

import dev.clp.HeapFullException;
import java.util.Arrays;

/**
 * Decides how large the dynamic area is, and how far it may fill between collections.
 *
 * <p>The last sixteenth of the array is a reserve. It is opened when an allocation fails, so that
 * the code that handles the failure has cells to work with.
 */
final class AreaSizer {
  private static final int INITIAL_WORDS = 256;
  private static final int MAX_ARRAY_WORDS = Integer.MAX_VALUE - 1024;
  private static final int RESERVE_DIVISOR = 16;

  /** Small enough to stay in a second-level cache. */
  private static final int NURSERY_WORDS = 32 * 1024;

  /** An area this small is not worth shrinking. */
  private static final int KEPT_WORDS = 1 << 20;

  private final Memory memory;
  private final long maxBytes;

  /** Growing copies the array, so collections aim to keep it within a third of Java's memory. */
  private final long thirdOfJavaWords = Runtime.getRuntime().maxMemory() / 3 / Long.BYTES;

  private boolean exhausted;
  private boolean squeezed;
  private int squeezedAtWords;
  private int recentPeakWords;

  AreaSizer(Memory memory) {
    this.memory = memory;
    // Chunks would fill Java's memory to the last byte, and leave none to report it with.
    this.maxBytes = Math.min(memory.policy.maxBytes(), Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  int nurseryWords() {
    return (int) Math.min(NURSERY_WORDS, maxBytes / Long.BYTES / 64);
  }

  int exitWords() {
    return (int) Math.min(2L * memory.policy.minCells(), maxBytes / Long.BYTES / 64);
  }

  int comfortableWords() {
    return (int) Math.min(maxWords(), thirdOfJavaWords);
  }

  /** The largest that each of a copying collection's two arrays may be. */
  int semispaceWords() {
    return maxWords() / 2;
  }

  /** The smallest array that has this many words outside its reserve. */
  static long withReserve(long wordCount) {
    return wordCount + wordCount / (RESERVE_DIVISOR - 1) + 1;
  }

  /** What the heap's limit leaves for the semi-static area to grow into. */
  long freeBytes() {
    long dynamicBytes = Math.min((long) leastWords() * Long.BYTES, maxBytes - semiStaticShare());
    return Math.max(0, maxBytes - dynamicBytes - memory.semiStatic.reservedBytes());
  }

  /** Whether the semi-static area may take this much more. The dynamic area shrinks if it must. */
  boolean makeRoomFor(long bytes, boolean mayUseReserve) {
    if (bytes + (mayUseReserve ? 0 : maxBytes / RESERVE_DIVISOR) > freeBytes()) {
      boolean withinShare = memory.semiStatic.reservedBytes() + bytes <= semiStaticShare();
      if (withinShare) {
        squeeze();
      }
      return withinShare;
    }
    long totalBytes = (long) memory.words.length * Long.BYTES + memory.semiStatic.reservedBytes();
    return totalBytes + bytes <= maxBytes || resize(Math.min(leastWords(), memory.words.length));
  }

  String describeLimit() {
    return ByteSizes.format(maxBytes);
  }

  /**
   * Never given to the dynamic area, whose garbage an allocation here would have no way to free.
   */
  private long semiStaticShare() {
    return maxBytes / RESERVE_DIVISOR;
  }

  /** The smallest array in which the dynamic area could go on. */
  private int leastWords() {
    return (int) Math.min(memory.top * 9L / 8 + 4L * nurseryWords(), MAX_ARRAY_WORDS);
  }

  private int maxWords() {
    long semiStaticBytes = Math.max(memory.semiStatic.reservedBytes(), semiStaticShare());
    long bytes = Math.max(0, maxBytes - semiStaticBytes);
    return (int) Math.min(bytes / Long.BYTES, MAX_ARRAY_WORDS);
  }

  boolean isExhausted() {
    return exhausted;
  }

  /** Whether one of the two areas, which may be all garbage, is about to stop the other growing. */
  boolean isSqueezed() {
    return squeezed;
  }

  void afterFullCollection() {
    squeezed = false;
  }

  /** The words that may still be allocated before the next of the two limits. */
  int roomWords() {
    int comfortable = usable(comfortableWords()) - memory.top;
    return comfortable > memory.top / 8
        ? comfortable
        : Math.max(0, usable(maxWords()) - memory.top);
  }

  /** The top at which a scope that has just been collected whole is due again. */
  int nextMajorAt(int floor) {
    int least = Math.max(2 * nurseryWords(), memory.collector.client().leastGrowthWords());
    int growth = Math.max(memory.top - floor, least);
    return memory.top + Math.min(growth, roomWords() / 2);
  }

  void grow(int wordCount) {
    int maxWords = maxWords();
    int comfortableWords = comfortableWords();
    long least = withReserve((long) memory.top + wordCount);
    if (least > maxWords) {
      throw full(
          "The clp heap is full: it has reached its limit of "
              + describeLimit()
              + ". Keep fewer cells alive, or raise the limit with -Dclp.maxHeap (by default"
              + " half of Java's -Xmx, and never more than three quarters).");
    }
    long doubled = Math.max(Math.max(2L * memory.words.length, INITIAL_WORDS), least);
    long capacity = Math.min(doubled, least <= comfortableWords ? comfortableWords : maxWords);
    while (!resize((int) capacity)) {
      // Each failure costs a full Java collection, so give up before the steps get small.
      capacity = (capacity + memory.words.length) / 2;
      if (capacity < least || capacity - memory.words.length < memory.words.length / 8) {
        throw full(
            "The clp heap is full: Java has no memory to grow it beyond "
                + ByteSizes.format((long) memory.words.length * Long.BYTES)
                + ". Keep fewer cells alive, or give Java more memory with -Xmx.");
      }
    }
    exhausted = false;
  }

  /** Each squeeze costs a full collection, so there is one only each time the area doubles. */
  private void checkSqueeze() {
    squeezedAtWords = Math.min(squeezedAtWords, memory.top);
    if (!squeezed
        && memory.top > Math.max(maxWords() / 4, 2L * squeezedAtWords)
        && memory.semiStatic.reservedBytes() > 2 * semiStaticShare()) {
      squeezedAtWords = memory.top;
      squeeze();
    }
  }

  private void squeeze() {
    squeezed = true;
    memory.collector.onExhaustion();
    memory.requestMarking();
  }

  /** Closes the reserve again once a collection has made room. */
  void afterCollection(int topBefore) {
    recentPeakWords = Math.max(recentPeakWords, topBefore);
    checkSqueeze();
    int limit = usable(memory.words.length);
    if (exhausted && memory.top < usable(limit)) {
      exhausted = false;
      memory.limit = limit;
    }
  }

  /** Gives memory back if little of it has been used since the whole area was last collected. */
  void afterWholeCollection() {
    int wanted = (int) Math.min(Math.max(2L * recentPeakWords, KEPT_WORDS), MAX_ARRAY_WORDS);
    if (wanted <= memory.words.length / 4) {
      resize(wanted);
    }
    recentPeakWords = memory.top;
  }

  void replaceArea(long[] words) {
    memory.limit = usable(words.length);
    memory.words = words;
  }

  private boolean resize(int capacity) {
    try {
      replaceArea(Arrays.copyOf(memory.words, capacity));
    } catch (OutOfMemoryError e) {
      return false;
    }
    return true;
  }

  private HeapFullException full(String message) {
    exhausted = true;
    memory.limit = memory.words.length;
    memory.collector.onExhaustion();
    memory.requestMarking();
    return new HeapFullException(message);
  }

  private static int usable(int capacity) {
    return capacity - capacity / RESERVE_DIVISOR;
  }
}
