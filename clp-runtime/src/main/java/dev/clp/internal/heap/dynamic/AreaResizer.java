package dev.clp.internal.heap.dynamic;

import dev.clp.HeapFullException;
import dev.clp.internal.heap.policy.AreaSizer;
import dev.clp.internal.heap.policy.Policy;
import dev.clp.internal.settings.ByteSizes;

/** Grows and shrinks the dynamic area's array as the {@link AreaSizer} decides. Moves no cell. */
public final class AreaResizer implements Supply {
  private final DynamicArea area;
  private final Policy policy;
  private final AreaSizer sizer;

  public AreaResizer(DynamicArea area, Policy policy) {
    this.area = area;
    this.policy = policy;
    this.sizer = policy.sizer();
  }

  @Override
  public void makeRoom(int wordCount) {
    int capacity = sizer.grownCapacity(wordCount);
    if (capacity == AreaSizer.NONE) {
      throw full(
          "The clp heap is full: it has reached its limit of "
              + sizer.describeLimit()
              + ". Keep fewer cells alive, or raise the limit with -Dclp.maxHeap (by default"
              + " half of Java's -Xmx, and never more than three quarters).");
    }
    while (!area.tryResize(capacity)) {
      capacity = sizer.capacityAfterRefusal(capacity, wordCount);
      if (capacity == AreaSizer.NONE) {
        throw full(
            "The clp heap is full: Java has no memory to grow it beyond "
                + ByteSizes.format(area.reservedWords() * Long.BYTES)
                + ". Keep fewer cells alive, or give Java more memory with -Xmx.");
      }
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

  private boolean shrinkTo(int capacity) {
    return capacity == area.reservedWords() || area.tryResize(capacity);
  }

  private HeapFullException full(String message) {
    area.openReserve();
    policy.noteDynamicAreaFull();
    return new HeapFullException(message);
  }
}
