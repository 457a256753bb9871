package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Doubles;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;

/** Arithmetic off the fast path: doubles, mixed operands, overflow and wrong types. */
final class Arithmetic {
  private Arithmetic() {}

  static long plus(long left, long right, Memory memory) {
    if (Words.areIntegers(left, right)) {
      throw Faults.overflow(left + " + " + right);
    }
    return real(toDouble("plus", left, memory) + toDouble("plus", right, memory), memory);
  }

  static long minus(long left, long right, Memory memory) {
    if (Words.areIntegers(left, right)) {
      throw Faults.overflow(left + " - " + right);
    }
    return real(toDouble("minus", left, memory) - toDouble("minus", right, memory), memory);
  }

  static long times(long left, long right, Memory memory) {
    if (Words.areIntegers(left, right)) {
      throw Faults.overflow(left + " * " + right);
    }
    return real(toDouble("times", left, memory) * toDouble("times", right, memory), memory);
  }

  static boolean lessThan(long left, long right, Memory memory) {
    return difference("lessThan", left, right, memory) < 0;
  }

  /** Has the sign of the exact difference, also for an integer that no double equals; or is NaN. */
  static double difference(String operation, long left, long right, Memory memory) {
    if (Words.areIntegers(left, right)) {
      return Long.compare(left, right);
    }
    double leftValue = toDouble(operation, left, memory);
    double rightValue = toDouble(operation, right, memory);
    if (leftValue != rightValue) {
      return leftValue - rightValue;
    }
    return Long.compare(
        Words.isInteger(left) ? left : (long) leftValue,
        Words.isInteger(right) ? right : (long) rightValue);
  }

  static long real(double value, Memory memory) {
    if (Reals.fitsInWord(value)) {
      return Reals.encode(value);
    }
    memory.noteBoxedReal();
    return Doubles.make(value, memory);
  }

  static double toDouble(String operation, long number, Memory memory) {
    if (Words.isInteger(number)) {
      return (double) number;
    }
    if (!Doubles.isReal(number, memory)) {
      throw Faults.wrongType(operation, "a number", number, memory);
    }
    return Doubles.read(number, memory);
  }
}
