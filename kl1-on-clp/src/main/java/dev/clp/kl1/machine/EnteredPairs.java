package dev.clp.kl1.machine;

import dev.clp.internal.util.LongMap;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * A sample of the pairs of structures that one unification has entered. That is enough to end on
 * cyclic terms: each pair that is sampled is a new one, and there are only so many.
 */
final class EnteredPairs {
  private static final int PAIRS_PER_SAMPLE = 1024;

  private @Nullable LongMap sample;
  private int untilSample = PAIRS_PER_SAMPLE;

  void clear() {
    untilSample = PAIRS_PER_SAMPLE;
    sample = null;
  }

  /** Enters a pair, or returns false if it is known to have been entered. */
  boolean add(long first, long second) {
    if (sample != null && sample.containsKey(keyOf(first, second))) {
      return false;
    }
    // A constant has no cycle, and its address may be that of a dynamic cell too.
    if (!Words.isStatic(first) && !Words.isStatic(second) && --untilSample == 0) {
      untilSample = PAIRS_PER_SAMPLE;
      sample = sample == null ? new LongMap() : sample;
      sample.put(keyOf(first, second), 0);
    }
    return true;
  }

  private static long keyOf(long first, long second) {
    return Words.isStatic(first) || Words.isStatic(second)
        ? -1
        : (long) Words.address(first) << Integer.SIZE | Words.address(second);
  }
}
