package dev.clp.internal.heap.policy;

/**
 * The pace of a client that allocates in slices, each a list function that it ends after so many
 * words. A short slice stays in the cache, but is not compacted if it is mostly alive at its end.
 * So slices grow while much of them survives, and shrink again when little does.
 */
public final class Pace {
  private static final int SHORT_SLICE_WORDS = 128 * 1024;
  private static final int LONG_SLICE_WORDS = 4 * 1024 * 1024;
  private static final int MIN_SLICES_IN_HEAP = 8;

  // The shares of a slice, as divisors, that count as much and as little.
  private static final int MUCH = 16;
  private static final int LITTLE = 128;

  private final int minWords;
  private final int maxWords;
  private int sliceWords;
  private int leastGrowthWords;

  Pace(long budgetWords) {
    long affordable = budgetWords / MIN_SLICES_IN_HEAP;
    this.minWords = (int) Math.min(SHORT_SLICE_WORDS, affordable);
    this.maxWords = (int) Math.min(LONG_SLICE_WORDS, affordable);
    this.sliceWords = minWords;
  }

  /** How many words the next slice should allocate. */
  public int sliceWords() {
    return sliceWords;
  }

  /** To be called when a slice has returned, with the words by which it has raised the top. */
  public void afterSlice(int survivorWords) {
    if (survivorWords > sliceWords / MUCH) {
      sliceWords = Math.min(2 * sliceWords, maxWords);
    } else if (survivorWords < sliceWords / LITTLE) {
      sliceWords = Math.max(sliceWords / 2, minWords);
    }
    leastGrowthWords = sliceWords / 2;
  }

  /**
   * How far the old cells must grow before a major collection, or 0 until a slice has run. Without
   * this a long slice would be followed by a major collection every time.
   */
  int leastGrowthWords() {
    return leastGrowthWords;
  }
}
