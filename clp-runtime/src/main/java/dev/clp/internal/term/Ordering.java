package dev.clp.internal.term;

import dev.clp.TermType;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;

/** The standard order, at the place where two terms first differ. */
final class Ordering {
  private Ordering() {}

  /** Never 0. The terms are not equal, and are not two conses or two vectors of one length. */
  static int ofDifferent(long left, long right, Memory memory) {
    if (Types.isNumber(left, memory) && Types.isNumber(right, memory)) {
      return ofNumbers(left, right, memory);
    }
    TermType type = Types.of(left, memory);
    int byType = type.compareTo(Types.of(right, memory));
    if (byType != 0) {
      return byType;
    }
    return switch (type) {
      case SYMBOL -> ofSymbols(left, right);
      case STRING -> Strings.read(left, memory).compareTo(Strings.read(right, memory));
      case VECTOR -> Compounds.lastOffset(left, memory) - Compounds.lastOffset(right, memory);
      default -> Long.compare(left, right);
    };
  }

  /** Nil comes first, so that a list comes before those that it begins. */
  private static int ofSymbols(long left, long right) {
    if (left == Words.NIL || right == Words.NIL) {
      return left == Words.NIL ? -1 : 1;
    }
    return Symbols.name(left).compareTo(Symbols.name(right));
  }

  private static int ofNumbers(long left, long right, Memory memory) {
    if (Words.areIntegers(left, right)) {
      return Long.compare(left, right);
    }
    if (Words.isInteger(left)) {
      return ofMixed(left, Doubles.read(right, memory));
    }
    double leftValue = Doubles.read(left, memory);
    return Words.isInteger(right)
        ? -ofMixed(right, leftValue)
        : Double.compare(leftValue, Doubles.read(right, memory));
  }

  /** Exact, and an integer comes before a double of the same value. */
  private static int ofMixed(long integer, double real) {
    double rounded = (double) integer;
    if (rounded != real) {
      return rounded > real ? 1 : -1;
    }
    return integer > (long) real ? 1 : -1;
  }
}
