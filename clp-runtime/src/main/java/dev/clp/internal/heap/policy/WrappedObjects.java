package dev.clp.internal.heap.policy;

/**
 * Decides when Java objects that only dead cells refer to are worth a cycle. One cell may keep an
 * object of any size, so counts of cells say nothing of that. This goes by Java's own memory
 * instead, in samples that are taken as objects are wrapped.
 *
 * <p>A sample includes Java's garbage, unless Java has just collected. So what starts cycles is
 * growth that has survived a Java collection. After that it trusts mere growth for a while, which
 * lets the objects go before Java has copied them.
 */
public final class WrappedObjects {
  private static final long MIN_BUDGET_BYTES = 16 << 20;
  private static final int TRUSTED_CYCLES = 32;

  private final HeapState state;
  private final SafepointSchedule schedule;
  private final long javaMaxBytes;

  // These leave out the heap's own cells. The low-water marks start anew when they are acted on.
  private long lastBytes = Long.MAX_VALUE;
  private long lowBytesSinceCycle = Long.MAX_VALUE;
  private long lowBytesSinceSqueeze = Long.MAX_VALUE;
  private long grownBytes;

  private int trustedCyclesLeft;
  private boolean isPressing;

  WrappedObjects(HeapState state, SafepointSchedule schedule, long javaMaxBytes) {
    this.state = state;
    this.schedule = schedule;
    this.javaMaxBytes = javaMaxBytes;
  }

  /** Whether a cycle that was asked for here has yet to end, so that every wrap needs a sample. */
  public boolean isPressing() {
    return isPressing;
  }

  /**
   * Takes a sample, and returns the marking in cells that Java's growth since the last one pays
   * for.
   *
   * @param javaBytes the memory that Java has in use, this heap's included
   * @param hasJavaCollected whether it is known to have done so since the last sample
   * @param markedWords what a cycle would have to read
   */
  public long afterSample(long javaBytes, boolean hasJavaCollected, long markedWords) {
    long ownBytes = state.semiStaticBytes() + (long) state.capacityWords * Long.BYTES;
    long bytes = javaBytes - ownBytes;
    long growth = Math.max(0, bytes - Math.min(lastBytes, bytes));
    boolean hasSurvived = hasJavaCollected || bytes < lastBytes;
    lastBytes = bytes;
    grownBytes += growth;
    lowBytesSinceCycle = Math.min(lowBytesSinceCycle, bytes);
    lowBytesSinceSqueeze = Math.min(lowBytesSinceSqueeze, bytes);
    isPressing &= state.isMarking || schedule.isCycleRequested();

    // A cycle costs in proportion to the cells, so as much may be kept for it to free.
    long freeBytes = javaMaxBytes - ownBytes - lowBytesSinceCycle;
    long budgetBytes =
        Math.max(1, Math.min(Math.max(MIN_BUDGET_BYTES, markedWords * Long.BYTES), freeBytes / 4));
    if (bytes - lowBytesSinceCycle > (hasSurvived ? budgetBytes : freeBytes / 2)) {
      trustedCyclesLeft = hasSurvived ? TRUSTED_CYCLES : trustedCyclesLeft;
      requestCycle();
    } else if (trustedCyclesLeft > 0 && grownBytes > budgetBytes) {
      trustedCyclesLeft--;
      requestCycle();
    }
    // Cycles have not helped. Old dynamic cells or dead holders may be what keeps the objects.
    if (hasSurvived && bytes - lowBytesSinceSqueeze > javaMaxBytes - javaBytes) {
      lowBytesSinceSqueeze = bytes;
      schedule.beginRecovery(HeapState.SQUEEZED);
    }
    // A word counts as a cell, so that the cycle ends within half the budget.
    return isPressing ? (long) ((double) markedWords * growth / budgetBytes) : 0;
  }

  private void requestCycle() {
    lowBytesSinceCycle = lastBytes;
    grownBytes = 0;
    isPressing = true;
    schedule.requestCycle();
  }
}
