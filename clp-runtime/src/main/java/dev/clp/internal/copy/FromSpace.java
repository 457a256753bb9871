package dev.clp.internal.copy;

import dev.clp.internal.word.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The old area, and the race to forward its objects.
 *
 * <p>Only an object's first word is ever written, and only with a forwarding mark: a header that no
 * block has, holding the new address. Whoever puts the mark there makes the copy, from the first
 * word that it displaced and the others, which nobody changes. The losers need only the address,
 * and never read the copy. So the mark must be atomic, but orders nothing.
 */
final class FromSpace {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  private static final long MARK = Words.byteHeader(Words.FORWARDED_TYPE, 0);

  /** The address in the mark of a large block whose winner has yet to take pages for it. */
  static final int UNPLACED = -1;

  final long[] words;
  private final boolean isContended;

  FromSpace(long[] words, boolean isContended) {
    this.words = words;
    this.isContended = isContended;
  }

  static boolean isMark(long firstWord) {
    return Words.prefix(firstWord) == Words.prefix(MARK);
  }

  /** An object's first word. A stale one is harmless, since {@link #markIfStill} then fails. */
  long loadOpaque(int address) {
    return (long) WORDS.getOpaque(words, address);
  }

  /** Atomically marks an object unless another copier has, and returns whether this one did. */
  boolean markIfStill(int address, long firstWord, int newAddress) {
    long mark = Words.withAddress(MARK, newAddress);
    if (isContended) {
      return WORDS.compareAndSet(words, address, firstWord, mark);
    }
    words[address] = mark;
    return true;
  }

  /** For the winner of an {@link #UNPLACED} block. */
  void markOpaque(int address, int newAddress) {
    WORDS.setOpaque(words, address, Words.withAddress(MARK, newAddress));
  }
}
