package dev.clp.internal.heap.dynamic;

import dev.clp.HeapFullException;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.policy.AreaSizer;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.settings.ByteSizes;
import dev.clp.internal.word.JavaMemory;
import dev.clp.internal.word.OutOfLine;

/** Grows and shrinks the dynamic area's array as the {@link AreaSizer} decides. Moves no cell. */
public final class AreaResizer implements Supply {
  /** Two heaps must not take each other's places. */
  private static final Object SPILLING = new Object();

  private final DynamicArea area;
  private final Policy policy;
  private final AreaSizer sizer;

  public AreaResizer(DynamicArea area, Policy policy) {
    this.area = area;
    this.policy = policy;
    this.sizer = policy.sizer();
  }

  @Override
  @OutOfLine
  public void makeRoom(int wordCount) {
    int capacity = sizer.grownCapacity(wordCount);
    if (capacity == AreaSizer.NONE) {
      throw full(
          "The clp heap is full: it has reached its limit of "
              + sizer.describeLimit()
              + ". Keep fewer cells alive, or "
              + sizer.describeRemedy());
    }
    if (!area.tryResize(capacity)
        && !growInItsPlace(capacity, wordCount)
        && !growLess(capacity, wordCount)) {
      throw full(
          "The clp heap is full: Java has no memory to grow it beyond "
              + ByteSizes.format(area.reservedWords() * Long.BYTES)
              + ". Keep fewer cells alive, or give Java more memory with -Xmx.");
    }
    policy.noteDynamicRoom();
  }

  @Override
  public int wordsInUse() {
    return area.top();
  }

  /** Whether the semi-static area may take this much more. The dynamic area shrinks if it must. */
  public boolean yieldToSemiStatic(long bytes) {
    if (sizer.canAfford(bytes)) {
      return shrinkTo(sizer.capacityBeside(bytes));
    }
    if (!sizer.isWithinShare(bytes)) {
      return false;
    }
    policy.noteSqueeze();
    return true;
  }

  /** Closes the reserve again once a collection has made room. */
  public void afterCollection() {
    if (sizer.mayCloseReserve()) {
      policy.noteDynamicRoom();
      area.closeReserve();
    }
  }

  /** Gives memory back if little of it has been used since the whole area was last collected. */
  public void afterWholeCollection() {
    shrinkTo(sizer.capacityAfterWholeCollection());
  }

  /** For when Java has no room for a new array beside the old one. Returns whether it has grown. */
  private boolean growInItsPlace(int wantedWords, int wordCount) {
    if (!sizer.maySpill(JavaMemory.usedBytes())) {
      return false;
    }
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    int oldWords = (int) area.reservedWords();
    synchronized (SPILLING) {
      Spill spill;
      try {
        spill = area.spill();
      } catch (OutOfMemoryError e) {
        return false;
      }
      long[] words = null;
      for (int capacity = sizer.capacityAfterSpill(wantedWords);
          words == null && capacity != AreaSizer.NONE;
          capacity = sizer.capacityAfterLastRefusal(capacity, wordCount)) {
        words = spill.restoreTo(capacity);
      }
      area.replaceArray(words != null ? words : spill.restoreOld(oldWords));
      spill.free();
      return words != null;
    }
  }

  private boolean growLess(int refusedWords, int wordCount) {
    int capacity = sizer.capacityAfterRefusal(refusedWords, wordCount);
    while (capacity != AreaSizer.NONE && !area.tryResize(capacity)) {
      capacity = sizer.capacityAfterRefusal(capacity, wordCount);
    }
    return capacity != AreaSizer.NONE;
  }

  private boolean shrinkTo(int capacity) {
    return capacity == area.reservedWords() || area.tryResize(capacity);
  }

  private HeapFullException full(String message) {
    area.openReserve();
    policy.noteDynamicAreaFull();
    return new HeapFullException(message);
  }
}
