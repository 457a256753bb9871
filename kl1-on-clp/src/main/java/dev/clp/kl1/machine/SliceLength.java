package dev.clp.kl1.machine;

import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Memory;

/**
 * Decides how many words a time slice may allocate. A short slice stays in the cache, but clp
 * declines to compact one that is mostly alive at its end. So slices grow while much of them
 * survives, and shrink again when little does.
 */
final class SliceLength {
  private static final int SHORT_WORDS = 128 * 1024;
  private static final int LONG_WORDS = 4 * 1024 * 1024;
  private static final long CUT_SHORT = -1;
  private static final int MIN_SLICES_IN_HEAP = 8;

  // The shares of a slice, as divisors, that count as much and as little.
  private static final int MUCH = 16;
  private static final int LITTLE = 128;

  private final Memory memory;
  private final int minWords;
  private final int maxWords;
  private final boolean pausesForChecks;
  private int words;
  private int start;
  private long pauseAt;
  private long end;
  private int plannedWords;
  private boolean wantsCollection;

  SliceLength(Memory memory, HeapPolicy policy, boolean pausesForChecks) {
    long affordable = policy.stress() ? 0 : policy.maxBytes() / Long.BYTES / MIN_SLICES_IN_HEAP;
    this.memory = memory;
    this.minWords = (int) Math.min(SHORT_WORDS, affordable);
    this.maxWords = (int) Math.min(LONG_WORDS, affordable);
    this.pausesForChecks = pausesForChecks;
    this.words = minWords;
  }

  void beginSlice() {
    start = memory.top();
    end = (long) start + words;
    pauseAt = pausesForChecks ? 0 : end;
    plannedWords = pausesForChecks ? 0 : words;
  }

  /** Begins a slice on a shared heap, where a worker's top says nothing of what it has used. */
  void beginOpenSlice(int stepWords) {
    boolean isStressed = memory.isStressed();
    pauseAt = isStressed ? 0 : Integer.MAX_VALUE;
    plannedWords = isStressed ? 0 : stepWords;
  }

  int plannedWords() {
    return plannedWords;
  }

  void pause() {
    pauseAt = 0;
  }

  void requestCollection() {
    wantsCollection = true;
    cutShort();
  }

  boolean wantsCollection() {
    return wantsCollection;
  }

  void noteCollection() {
    wantsCollection = false;
  }

  boolean pausesForChecks() {
    return pausesForChecks;
  }

  /** Whether the engine should return: to end the slice, or only to let the heap be checked. */
  boolean wantsPause() {
    return memory.top() >= pauseAt;
  }

  long pauseAt() {
    return pauseAt;
  }

  void cutShort() {
    end = CUT_SHORT;
    pauseAt = 0;
  }

  boolean wasCutShort() {
    return end == CUT_SHORT;
  }

  boolean isUsedUp() {
    return memory.top() >= end;
  }

  /** To be called when a slice has returned, before anything else is collected. */
  void adapt() {
    int survivors = memory.top() - start;
    if (survivors > words / MUCH) {
      words = Math.min(2 * words, maxWords);
    } else if (survivors < words / LITTLE) {
      words = Math.max(words / 2, minWords);
    }
    memory.collector().client().setLeastGrowth(words / 2);
  }
}
