package dev.clp;

import dev.clp.internal.heap.ByteSizes;
import dev.clp.internal.heap.Settings;

/** How a heap behaves. Immutable: each {@code with} method returns a changed copy. */
public final class HeapPolicy {
  private static final long MIN_BYTES = 16 * 1024;

  private final long maxBytes;
  private final double minGarbageRatio;
  private final boolean stress;

  private HeapPolicy(long maxBytes, double minGarbageRatio, boolean stress) {
    this.maxBytes = maxBytes;
    this.minGarbageRatio = minGarbageRatio;
    this.stress = stress;
  }

  /** Returns the default policy, whatever the system properties say. */
  public static HeapPolicy defaults() {
    return new HeapPolicy(Runtime.getRuntime().maxMemory() / 2, 0.7, false);
  }

  /**
   * Returns the default policy as changed by {@code clp.maxHeap} and {@code clp.stress}. A thread's
   * own heap has this one.
   *
   * @throws IllegalArgumentException if a property has a value that makes no sense
   */
  public static HeapPolicy fromSystemProperties() {
    HeapPolicy policy = defaults();
    return policy
        .withMaxBytes(Settings.bytes("clp.maxHeap", policy.maxBytes))
        .withStress(Settings.flag("clp.stress"));
  }

  /** Returns the size past which the heap will not grow; by default half of Java's limit. */
  public long maxBytes() {
    return maxBytes;
  }

  /** Returns this policy with another size limit, of at least 16k. */
  public HeapPolicy withMaxBytes(long bytes) {
    if (bytes < MIN_BYTES) {
      throw new IllegalArgumentException(
          "A heap's limit (clp.maxHeap) must be at least 16k, not " + bytes + " bytes.");
    }
    return new HeapPolicy(bytes, minGarbageRatio, stress);
  }

  /** Returns the share of a function's cells that must be garbage for its exit to compact them. */
  public double minGarbageRatio() {
    return minGarbageRatio;
  }

  /** Returns whether the heap collects at every legal point and poisons what it frees. */
  public boolean stress() {
    return stress;
  }

  /** Returns this policy with stress mode, which is slow and meant for tests, on or off. */
  public HeapPolicy withStress(boolean on) {
    return new HeapPolicy(maxBytes, minGarbageRatio, on);
  }

  @Override
  public String toString() {
    return "HeapPolicy[maxHeap=" + ByteSizes.format(maxBytes) + ", stress=" + stress + "]";
  }
}
