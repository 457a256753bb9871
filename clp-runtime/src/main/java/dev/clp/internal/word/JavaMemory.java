package dev.clp.internal.word;

import org.jspecify.annotations.Nullable;

/** What Java's own heap holds, and whether it is nearly full. */
public final class JavaMemory {
  /** Enough for a program to report a failure, and more than is taken between two questions. */
  private static final int HEADROOM_BYTES = 2 << 20;

  // Written only so that the trial is not optimised away.
  @SuppressWarnings("unused")
  private static volatile byte @Nullable [] trial;

  private JavaMemory() {}

  /** The bytes in use, with the garbage that Java has yet to find. */
  public static long usedBytes() {
    Runtime java = Runtime.getRuntime();
    return java.totalMemory() - java.freeMemory();
  }

  /**
   * Whether there is room for more data that is never freed. Such data must stop short of the last
   * byte, or the failure would strike in some other code and could not even be reported.
   */
  public static boolean hasHeadroom() {
    if (usedBytes() < Runtime.getRuntime().maxMemory() / 2) {
      return true;
    }
    try {
      trial = new byte[HEADROOM_BYTES];
      trial = null;
      return true;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }
}
