package dev.clp.kl1.machine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * All the accesses by which workers pass cells to one another.
 *
 * <p>A cell is filled with plain writes while only its maker can reach it. It is then published by
 * one of the atomic updates here, which have volatile ordering, and found by {@link #acquire} or by
 * another such update. So its filling happens before every read by another worker. After that a
 * cell is only read, or is changed by the holder of the one white pointer, or has the words that
 * are shared changed through this class.
 */
final class SharedWords {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  private SharedWords() {}

  static long acquire(long[] words, int address) {
    return (long) WORDS.getAcquire(words, address);
  }

  /** A read that is also ordered after the reader's earlier volatile writes. */
  static long readVolatile(long[] words, int address) {
    return (long) WORDS.getVolatile(words, address);
  }

  static boolean replace(long[] words, int address, long expected, long word) {
    return WORDS.compareAndSet(words, address, expected, word);
  }

  /** Returns the old word. */
  static long exchange(long[] words, int address, long word) {
    return (long) WORDS.getAndSet(words, address, word);
  }

  /** Returns the sum. */
  static long add(long[] words, int address, long amount) {
    return (long) WORDS.getAndAdd(words, address, amount) + amount;
  }
}
