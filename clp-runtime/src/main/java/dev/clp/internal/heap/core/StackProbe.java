package dev.clp.internal.heap.core;

/**
 * Makes a {@link StackOverflowError} strike before a change that must not be left half done. The
 * probe goes further down the stack than such a change can, even when the probe is compiled and the
 * change is interpreted.
 */
public final class StackProbe {
  private static final int FRAMES = 96;

  // Written only so that the probe is not optimised away.
  @SuppressWarnings("unused")
  private static long sink;

  private StackProbe() {}

  public static void ensureHeadroom() {
    if (descend(FRAMES, 1, 2, 3) == 0) {
      sink++;
    }
  }

  /** The arguments are live across the call, which makes each frame take room. */
  private static long descend(int frames, long first, long second, long third) {
    if (frames == 0) {
      return 1;
    }
    long below = descend(frames - 1, second, third, first);
    return ((below | first) * second) | third;
  }
}
