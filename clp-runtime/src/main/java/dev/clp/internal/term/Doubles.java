package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;

/** Doubles as terms: in the word where they fit, in a byte block where they do not. */
public final class Doubles {
  private static final long HEADER = Words.byteHeader(Words.REAL_TYPE, Double.BYTES);

  private Doubles() {}

  public static boolean isReal(long term, Memory memory) {
    return Reals.isImmediate(term) || (Words.isByteBlock(term) && memory.load(term, 0) == HEADER);
  }

  public static long make(double value, Space space) {
    if (Reals.fitsInWord(value)) {
      return Reals.encode(value);
    }
    long real = space.block(HEADER);
    space.initialize(real, 1, Double.doubleToLongBits(value));
    return real;
  }

  public static double read(long real, Memory memory) {
    return Reals.isImmediate(real)
        ? Reals.decode(real)
        : Double.longBitsToDouble(memory.load(real, 1));
  }
}
