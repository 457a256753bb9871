package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.policy.Pace;

/** Where the running time slice must pause and end. The heap's {@link Pace} gives its length. */
public final class SliceBounds {
  private static final long CUT_SHORT = -1;

  private final Memory memory;
  private final Pace pace;
  private final boolean pausesForChecks;
  private int start;
  private long pauseAt;
  private long end;
  private int plannedWords;
  private boolean wantsCollection;

  SliceBounds(Memory memory, boolean pausesForChecks) {
    this.memory = memory;
    this.pace = memory.collector().client().declarePace();
    this.pausesForChecks = pausesForChecks;
  }

  void beginSlice() {
    start = memory.top();
    end = (long) start + pace.sliceWords();
    pauseAt = pausesForChecks ? 0 : end;
    plannedWords = pausesForChecks ? 0 : pace.sliceWords();
  }

  /**
   * Begins a slice on a shared heap, where a worker's top says nothing of what it has used. It ends
   * only on request, and allocates in steps of about so many words.
   */
  public void beginOpenSlice(int stepWords) {
    boolean isStressed = memory.isStressed();
    pauseAt = isStressed ? 0 : Integer.MAX_VALUE;
    plannedWords = isStressed ? 0 : stepWords;
  }

  /** About how many words the slice will allocate at a stretch; 0 if it is over at once. */
  public int plannedWords() {
    return plannedWords;
  }

  public void pause() {
    pauseAt = 0;
  }

  /** Has the whole heap collected after the current reduction. */
  public void requestCollection() {
    wantsCollection = true;
    cutShort();
  }

  /** Whether the program has asked for a collection, which the first machine must make alone. */
  public boolean wantsCollection() {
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

  /** The heap's top from which {@link Machine#isSliceOver} holds. */
  public long pauseAt() {
    return pauseAt;
  }

  /** Has the {@linkplain Machine#run interlude} follow the running slice, if a goal is ready. */
  public void cutShort() {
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
    pace.afterSlice(memory.top() - start);
  }
}
