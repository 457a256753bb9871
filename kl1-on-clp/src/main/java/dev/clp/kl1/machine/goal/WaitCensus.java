package dev.clp.kl1.machine.goal;

import dev.clp.internal.util.LongStack;

/**
 * How many records of waiting goals lie in each stretch of the heap. A collection that marks fewer
 * in its region is about to free a goal that waits for ever, and only then need they be looked for.
 *
 * <p>A stretch begins where a time slice did, and so does every collection. A record counts for as
 * long as its context word says that it waits, even if it is parked or its shoen has been aborted.
 * It is made in the slice that suspends it, so suspending costs nothing here.
 */
public final class WaitCensus {
  private final LongStack starts = new LongStack();
  private final LongStack counts = new LongStack();
  private int sliceStart;

  /** The running slice's count, less its suspensions. */
  private long sliceBalance;

  private long earlierSuspensions;

  public void beginSlice(int start) {
    sliceStart = start;
  }

  public void endSlice(long suspensions) {
    add(sliceStart, sliceBalance + suspensions - earlierSuspensions);
    earlierSuspensions = suspensions;
    sliceBalance = 0;
  }

  /** A goal has begun to wait without being suspended: it is parked, or in the mail. */
  public void noteSetAside() {
    sliceBalance++;
  }

  /** The record at an address no longer waits. */
  public void noteEnd(int address) {
    if (address >= sliceStart) {
      sliceBalance--;
    } else {
      noteOldEnd(address);
    }
  }

  /** Between slices, the count from an address up. */
  public long countFrom(int base) {
    long count = 0;
    for (int i = starts.size() - 1; i >= 0 && starts.get(i) >= base; i--) {
      count += counts.get(i);
    }
    return count;
  }

  /** Makes one stretch of a region that is being collected. */
  public void recount(int base, long count) {
    while (!starts.isEmpty() && starts.peek() >= base) {
      starts.pop();
      counts.pop();
    }
    add(base, count);
  }

  /** Makes the heap one stretch, and the running slice all of it, as it is for shared cells. */
  public void mergeStretches() {
    recount(0, countFrom(0));
    sliceStart = 0;
  }

  /** Adds to the running slice what another worker has counted, apart from its suspensions. */
  public void takeOver(WaitCensus other) {
    sliceBalance += other.sliceBalance;
    other.sliceBalance = 0;
  }

  /** As {@link #noteEnd}, for a goal that is known to be of this slice. */
  void noteYoungEnd() {
    sliceBalance--;
  }

  private void add(int start, long count) {
    if (count != 0) {
      starts.push(start);
      counts.push(count);
    }
  }

  private void noteOldEnd(int address) {
    int low = 0;
    int high = starts.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts.get(middle) <= address) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    if (high >= 0) {
      counts.set(low, counts.get(low) - 1);
    }
  }
}
