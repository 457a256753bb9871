package dev.clp.kl1.jvm;

/** Finds out how much of the calling thread's stack compiled code may use. */
final class StackRoom {
  /** Deeper recursion would gain little: emptying the stack costs one record for each goal. */
  private static final int MAX_BYTES = 256 * 1024;

  /** The least that a frame of the probe takes when compiled: its live values, and two links. */
  private static final int FRAME_BYTES = 10 * Long.BYTES;

  /** Left to the machine and to the compiler, which may run at any depth. */
  private static final int RESERVED_BYTES = 48 * 1024;

  /** Enough for a goal to call a few others, however little the probe finds. */
  private static final int MIN_BYTES = 8 * 1024;

  private static final int MAX_FRAMES = (MAX_BYTES + RESERVED_BYTES) / FRAME_BYTES;

  private int frames;

  private StackRoom() {}

  static int measure() {
    StackRoom probe = new StackRoom();
    try {
      probe.descend(1, 2, 3, 4, 5, 6, 7, 8);
    } catch (StackOverflowError e) {
      // The probe has counted its frames, and has changed nothing else.
    }
    return Math.max(MIN_BYTES, probe.frames * FRAME_BYTES - RESERVED_BYTES);
  }

  /** The arguments are live across the call, which makes each frame take room. */
  private long descend(long a, long b, long c, long d, long e, long f, long g, long h) {
    if (++frames == MAX_FRAMES) {
      return 1;
    }
    long below = descend(b, c, d, e, f, g, h, a);
    return (((((((below | a) * b) | c) * d) | e) * f) | g) * h;
  }
}
