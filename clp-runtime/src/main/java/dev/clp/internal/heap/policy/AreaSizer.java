package dev.clp.internal.heap.policy;

import dev.clp.internal.settings.ByteSizes;

/**
 * Shares the heap's limit between the two areas, and decides how long the dynamic area's array is.
 *
 * <p>The last sixteenth of the array is a reserve. It is opened when an allocation fails, so that
 * the code that handles the failure has cells to work with.
 */
public final class AreaSizer {
  /** In place of a capacity, when none will do. */
  public static final int NONE = -1;

  private static final int INITIAL_WORDS = 256;
  private static final int MAX_ARRAY_WORDS = Integer.MAX_VALUE - 1024;
  private static final int RESERVE_DIVISOR = 16;

  /** Small enough to stay in a second-level cache. */
  private static final int NURSERY_WORDS = 32 * 1024;

  /** An area this small is not worth shrinking. */
  private static final int KEPT_WORDS = 1 << 20;

  private final HeapState state;
  private final long maxBytes;
  private final boolean isAtJavasLimit;

  /** Growing copies the array, so collections aim to keep it within a third of Java's memory. */
  private final long thirdOfJavaWords;

  private int squeezedAtWords;
  private int recentPeakWords;

  AreaSizer(HeapState state, long limitBytes, long javaMaxBytes) {
    this.state = state;
    // Chunks would fill Java's memory to the last byte, and leave none to report it with.
    this.maxBytes = Math.min(limitBytes, javaMaxBytes / 4 * 3);
    this.isAtJavasLimit = maxBytes == javaMaxBytes / 4 * 3;
    this.thirdOfJavaWords = javaMaxBytes / 3 / Long.BYTES;
  }

  /** The smallest array that has this many words outside its reserve. */
  public static long withReserve(long wordCount) {
    return wordCount + wordCount / (RESERVE_DIVISOR - 1) + 1;
  }

  /** The words of an array that lie outside its reserve. */
  public static int withoutReserve(int capacityWords) {
    return capacityWords - capacityWords / RESERVE_DIVISOR;
  }

  public String describeLimit() {
    return ByteSizes.format(maxBytes);
  }

  /** How to raise that limit, as the end of a sentence. */
  public String describeRemedy() {
    return isAtJavasLimit
        ? "give Java more memory with -Xmx, of which a heap may take three quarters."
        : "raise the limit with -Dclp.maxHeap (by default half of Java's -Xmx, and never more than"
            + " three quarters).";
  }

  /** The largest that each of a copying collection's two arrays may be. */
  public int semispaceWords() {
    return maxWords() / 2;
  }

  /** The words that may still be allocated before the comfortable size, or else the limit. */
  public int roomWords() {
    int comfortable = withoutReserve(comfortableWords()) - state.top;
    return comfortable > state.top / 8
        ? comfortable
        : Math.max(0, withoutReserve(maxWords()) - state.top);
  }

  /** What the heap's limit leaves for the semi-static area to grow into. */
  public long freeBytes() {
    long dynamicBytes = Math.min((long) leastWords() * Long.BYTES, maxBytes - semiStaticShare());
    return Math.max(0, maxBytes - dynamicBytes - state.semiStaticBytes());
  }

  /** The array to ask Java for when so many more words are needed, or {@link #NONE}. */
  public int grownCapacity(int wordCount) {
    long least = withReserve((long) state.top + wordCount);
    if (least > maxWords()) {
      return NONE;
    }
    // Java may never collect the arrays that are left behind, so small ones grow in fewer steps.
    long factor = state.capacityWords < KEPT_WORDS / 2 ? 4 : 2;
    long grown = Math.max(Math.max(factor * state.capacityWords, INITIAL_WORDS), least);
    return (int) Math.min(grown, least <= comfortableWords() ? comfortableWords() : maxWords());
  }

  /**
   * The array to ask for after Java has refused one, or {@link #NONE}. Each refusal costs a full
   * Java collection, so this gives up before the steps get small.
   */
  public int capacityAfterRefusal(int refusedWords, int wordCount) {
    return capacityAfterGrowth((refusedWords - state.capacityWords) / 2, wordCount);
  }

  /** The same for the array's last chance to grow, which is worth smaller steps. */
  public int capacityAfterLastRefusal(int refusedWords, int wordCount) {
    return capacityAfterGrowth((refusedWords - state.capacityWords) / 8 * 7, wordCount);
  }

  private int capacityAfterGrowth(int growth, int wordCount) {
    int capacity = state.capacityWords + growth;
    boolean isEnough = capacity >= withReserve((long) state.top + wordCount);
    return isEnough && growth >= state.capacityWords / 8 ? capacity : NONE;
  }

  /**
   * Whether the array may be let go to make room for a longer one. There must be a place to put it
   * back, even if Java moves all else into an old generation that is two thirds of its memory.
   *
   * @param javaBytes what Java has in use after a full collection, the array included
   */
  public boolean maySpill(long javaBytes) {
    return javaBytes / Long.BYTES <= thirdOfJavaWords * 7 / 4;
  }

  /** The array to ask for in that place: all that is allowed, if this is the last such chance. */
  public int capacityAfterSpill(int wantedWords) {
    return maySpill((long) wantedWords * Long.BYTES) ? wantedWords : maxWords();
  }

  /** The array to keep, so that the semi-static area can take this much more within the limit. */
  public int capacityBeside(long bytes) {
    long totalBytes = (long) state.capacityWords * Long.BYTES + state.semiStaticBytes() + bytes;
    return totalBytes <= maxBytes
        ? state.capacityWords
        : Math.min(leastWords(), state.capacityWords);
  }

  /** The array to keep after a collection of the whole area: less, if little of it was used. */
  public int capacityAfterWholeCollection() {
    int wanted = (int) Math.min(Math.max(2L * recentPeakWords, KEPT_WORDS), MAX_ARRAY_WORDS);
    recentPeakWords = state.top;
    return wanted <= state.capacityWords / 4 ? wanted : state.capacityWords;
  }

  /** Whether a collection has left so much room that an open reserve can be closed. */
  public boolean mayCloseReserve() {
    return state.has(HeapState.DYNAMIC_FULL)
        && state.top < withoutReserve(withoutReserve(state.capacityWords));
  }

  /** Whether the semi-static area can take this much more. Only a full one may use its reserve. */
  public boolean canAfford(long bytes) {
    long reserveBytes = state.has(HeapState.SEMI_STATIC_FULL) ? 0 : maxBytes / RESERVE_DIVISOR;
    return bytes + reserveBytes <= freeBytes();
  }

  /** Whether the semi-static area would still be within the share that is kept for it. */
  public boolean isWithinShare(long bytes) {
    return state.semiStaticBytes() + bytes <= semiStaticShare();
  }

  int nurseryWords() {
    return smallPartOfHeap(NURSERY_WORDS);
  }

  /** So many words, or fewer in a heap so small that they would be much of it. */
  int smallPartOfHeap(long wordCount) {
    return (int) Math.min(wordCount, maxBytes / Long.BYTES / 64);
  }

  int comfortableWords() {
    return (int) Math.min(maxWords(), thirdOfJavaWords);
  }

  void notePeak(int top) {
    recentPeakWords = Math.max(recentPeakWords, top);
  }

  /**
   * After a collection: whether a large semi-static area is now in the dynamic one's way. Each
   * squeeze costs a full collection, so there is one only each time the dynamic area doubles.
   */
  boolean takeSqueeze() {
    squeezedAtWords = Math.min(squeezedAtWords, state.top);
    if (state.has(HeapState.SQUEEZED)
        || state.top <= Math.max(maxWords() / 4, 2L * squeezedAtWords)
        || state.semiStaticBytes() <= 2 * semiStaticShare()) {
      return false;
    }
    squeezedAtWords = state.top;
    return true;
  }

  /** Never given to the dynamic area, whose garbage a semi-static allocation has no way to free. */
  private long semiStaticShare() {
    return maxBytes / RESERVE_DIVISOR;
  }

  /** The smallest array in which the dynamic area could go on. */
  private int leastWords() {
    return (int) Math.min(state.top * 9L / 8 + 4L * nurseryWords(), MAX_ARRAY_WORDS);
  }

  private int maxWords() {
    long semiStaticBytes = Math.max(state.semiStaticBytes(), semiStaticShare());
    long bytes = Math.max(0, maxBytes - semiStaticBytes);
    return (int) Math.min(bytes / Long.BYTES, MAX_ARRAY_WORDS);
  }
}
