package dev.clp.internal.heap.core;

/**
 * Makes a {@link StackOverflowError} strike before a change that must not be left half done. The
 * probe goes further down the stack than such a change can, even when the probe is compiled and the
 * change is interpreted.
 */
public final class StackProbe {
  /** How deep the calls nest in a change to a few marks. */
  public static final int LEAF_CALLS = 3;

  /** How deep the calls nest in a few stores with their barriers. */
  public static final int STORE_CALLS = 8;

  /** How deep the calls nest in a collection. */
  public static final int COLLECTION_CALLS = 16;

  /** An interpreted frame of the runtime is smaller than this many compiled ones of the probe. */
  private static final int FRAMES_PER_CALL = 4;

  // Written only so that the probe is not optimised away.
  @SuppressWarnings("unused")
  private static long sink;

  private StackProbe() {}

  /** Returns only if the caller can make calls that nest this deep. */
  public static void ensureHeadroom(int calls) {
    if (descend(calls * FRAMES_PER_CALL, 1, 3, 5, 7, 9, 11, 13) == 0) {
      sink++;
    }
  }

  /** The arguments are live across the call, which makes each frame take room. */
  private static long descend(int frames, long a, long b, long c, long d, long e, long f, long g) {
    if (frames == 0) {
      return 1;
    }
    long below = descend(frames - 1, b, c, d, e, f, g, a);
    return ((((((below ^ a) + b) ^ c) + d) ^ e) + f) | g;
  }
}
