package dev.clp.kl1.machine.goal;

/**
 * The context word of a goal record. It is an integer, so storing it needs no barrier:
 *
 * <pre>
 * 0          no context; ready at the priority of its stack
 * negative   no context; waiting, at the priority that is the word's complement
 * positive   its context's serial number (30 bits) and slot (31 bits), whether it is waiting (1 bit)
 * </pre>
 */
public final class ContextWords {
  public static final long PLAIN_READY = 0;
  public static final long MAX_SERIAL = (1 << 30) - 1;

  private static final long WAITING = 1;
  private static final int SERIAL_SHIFT = 32;

  private ContextWords() {}

  public static long plainWaiting(long priority) {
    return ~priority;
  }

  /** The priority in a word from {@link #plainWaiting}. */
  public static long priorityOf(long word) {
    return ~word;
  }

  /** The word of a ready goal in a context, whose serial number is at least 1. */
  public static long of(long serial, int slot) {
    return serial << SERIAL_SHIFT | (long) slot << 1;
  }

  public static boolean namesContext(long word) {
    return word > 0;
  }

  /** For a word that names a context. */
  public static int slotOf(long word) {
    return (int) word >>> 1;
  }

  /** For a word that names a context. */
  public static long asWaiting(long word) {
    return word | WAITING;
  }

  public static long asReady(long word) {
    return namesContext(word) ? word & ~WAITING : PLAIN_READY;
  }

  /** Whether a word is that of a waiting record, even if its context is gone. */
  public static boolean isWaiting(long word) {
    return word < 0 || (word & WAITING) != 0;
  }
}
