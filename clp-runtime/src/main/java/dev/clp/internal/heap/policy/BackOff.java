package dev.clp.internal.heap.policy;

/**
 * Keeps marking to a small share of a program's time, where memory is plentiful. After a marking,
 * loops and returns mark nothing until some multiple of the words that it found live have been
 * made. A program whose cells die young marks little, so it never backs off and stays in the cache;
 * one whose cells last gives them longer to die.
 *
 * <p>A back-off ends at an address rather than at a size of scope, so nested scopes share it. It
 * never grows the area beyond 16 MB, nor reaches beyond the first quarter of the memory that the
 * area may comfortably take. Nor does it end more than 4 MB above the live data unless it is longer
 * than that itself, since a series of short ones would otherwise carry the top ever higher.
 */
final class BackOff {
  /** 16 MB: more would save little time, and show in the resident set. */
  private static final int MAX_WORDS = 1 << 21;

  /** 4 MB. */
  private static final int LEAST_REACH_WORDS = 1 << 19;

  private final HeapState state;
  private final AreaSizer sizer;
  private long allocatedWordsAtEnd;
  private int words;
  private long reachWords;
  private int liveWords;

  BackOff(HeapState state, AreaSizer sizer) {
    this.state = state;
    this.sizer = sizer;
  }

  /** The words by which the present back-off lets the top rise. */
  int words() {
    return words;
  }

  /** Takes what a marking of the whole area has found. */
  void noteLiveWords(int wordCount) {
    liveWords = wordCount;
  }

  /** Puts marking off until so many more words have been made, in place of any earlier back-off. */
  void begin(long wordCount) {
    allocatedWordsAtEnd = state.allocatedWords() + wordCount;
    reachWords = liveWords + Math.max(LEAST_REACH_WORDS, wordCount);
    placeEnd();
  }

  /** Must follow whatever lowers the top, or the room that the area has. */
  void placeEnd() {
    long left = Math.min(allocatedWordsAtEnd - state.allocatedWords(), MAX_WORDS);
    // Short of the array's end, so that the last round of the back-off does not make it double.
    int withinArray = Math.max(state.capacityWords, MAX_WORDS) / 8 * 7;
    long highestEnd = Math.min(Math.min(withinArray, reachWords), sizer.comfortableWords() / 4);
    words = (int) Math.max(0, Math.min(left, highestEnd - state.top));
    state.backOffBelow = words == 0 ? 0 : state.top + words;
  }
}
