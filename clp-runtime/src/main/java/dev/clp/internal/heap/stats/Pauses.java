package dev.clp.internal.heap.stats;

import java.lang.invoke.VarHandle;

/**
 * A sequence lock, by which any thread can tell whether a heap's cells moved or were freed while it
 * read them. Only the heap's thread writes it.
 */
@SuppressWarnings("NonAtomicVolatileUpdate")
public final class Pauses {
  /** Odd during a pause. */
  private volatile long sequence;

  Pauses() {}

  public void begin() {
    sequence = sequence | 1;
    VarHandle.storeStoreFence();
  }

  /** Also ends a pause that an error has cut short. */
  public void end() {
    sequence = (sequence | 1) + 1;
  }

  public long beginReading() {
    return sequence;
  }

  public boolean hadNoneSince(long stamp) {
    VarHandle.acquireFence();
    return (stamp & 1) == 0 && sequence == stamp;
  }
}
