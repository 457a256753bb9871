package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.term.Terms;

/** What an operation or comparison on integers does when its operands are not integers. */
public final class Arithmetic {
  static final String OVERFLOW =
      "integer overflow; integers have 32 bits in the PDSS dialect, and 63 in the KLIC dialect";

  private Arithmetic() {}

  /**
   * The variable to wait for, given dereferenced operands: the first that is unbound. The result is
   * no variable if both are integers, or if one is bound to something else, since no wait would
   * help then.
   */
  public static long blockerOf(long left, long right) {
    if (!Terms.mayBeInteger(left) || !Terms.mayBeInteger(right)) {
      return Words.NIL;
    }
    return Words.isVariable(left) ? left : right;
  }
}
