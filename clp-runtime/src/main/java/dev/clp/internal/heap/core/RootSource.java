package dev.clp.internal.heap.core;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Forwarding;

/**
 * One kind of root. A source that can point to dynamic cells overrides the first three methods, and
 * one that can point to semi-static cells the next ones.
 *
 * <p>A collection of dynamic cells covers only the region from some base up, and should cost only
 * the roots that were stored since the top stood at that base. So sources <em>stamp</em> each entry
 * with the top at the time of the store, and keep their entries in the order of the stamps.
 */
public abstract class RootSource {
  /** What {@link #take} last found, as it was before anything moved. */
  protected final LongStack taken = new LongStack();

  protected RootSource() {}

  /** Whether any root here may point at or above the base. It must be quick. */
  protected boolean mayPointAbove(int base) {
    return false;
  }

  /** Pushes on {@link #taken} at least the roots that point at or above the base. */
  protected void take(int base) {}

  /**
   * Updates the roots last taken, once their cells have moved and the top is the new one.
   *
   * @param keepBelow the highest scope boundary that will still be in use, other than the new top
   */
  protected void forward(int base, int keepBelow, Forwarding forwarding) {}

  /**
   * A marking cycle begins. Each root that is here now must be shaded before it is overwritten or
   * dropped, and at the latest by {@link #readSnapshot}.
   *
   * @param atOnce whether the cycle will be finished before the program goes on
   */
  protected void startSnapshot(boolean atOnce) {}

  /** Shades a few roots and returns the work in cells, which is 0 only when none is left. */
  protected int readSnapshot() {
    return 0;
  }

  /** The dynamic cells from the base up are about to move or be freed. */
  protected void beforeMoving(int base) {}

  /** Lets go of its memory, for a heap that is closed. */
  protected void clear() {}
}
