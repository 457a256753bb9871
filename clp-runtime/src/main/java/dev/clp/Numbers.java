package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Arithmetic beyond {@link Clp#plus}, {@link Clp#minus}, {@link Clp#times} and {@link
 * Clp#lessThan}. Integers give an integer, and a double among the operands gives a double.
 *
 * <p>An integer result outside -2<sup>62</sup> to 2<sup>62</sup> - 1 throws {@link
 * ArithmeticException}, as does an integer divided by the integer 0. Doubles follow IEEE 754, so
 * they may give an infinity or NaN. Comparisons are exact, and false if either number is NaN.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Numbers {
  private Numbers() {}

  /**
   * Returns the quotient: an integer if both numbers are and it is exact, and otherwise a double.
   */
  public static @Term long divide(@Term long dividend, @Term long divisor) {
    throw notWoven("Numbers.divide");
  }

  /** Returns the quotient as an integer, rounded toward zero: Lisp's {@code truncate}. */
  public static @Term long quotient(@Term long dividend, @Term long divisor) {
    throw notWoven("Numbers.quotient");
  }

  /** Returns the quotient as an integer, rounded down: Lisp's {@code floor}. */
  public static @Term long floorQuotient(@Term long dividend, @Term long divisor) {
    throw notWoven("Numbers.floorQuotient");
  }

  /** Returns the remainder that has the sign of the dividend: Lisp's {@code rem}. */
  public static @Term long remainder(@Term long dividend, @Term long divisor) {
    throw notWoven("Numbers.remainder");
  }

  /** Returns the remainder that has the sign of the divisor: Lisp's {@code mod}. */
  public static @Term long modulo(@Term long dividend, @Term long divisor) {
    throw notWoven("Numbers.modulo");
  }

  /** Returns the number with the opposite sign. */
  public static @Term long negate(@Term long number) {
    throw notWoven("Numbers.negate");
  }

  /** Returns the absolute value. */
  public static @Term long abs(@Term long number) {
    throw notWoven("Numbers.abs");
  }

  /** Returns the smaller number as it is, or the first if neither is smaller. */
  public static @Term long min(@Term long left, @Term long right) {
    throw notWoven("Numbers.min");
  }

  /** Returns the larger number as it is, or the first if neither is larger. */
  public static @Term long max(@Term long left, @Term long right) {
    throw notWoven("Numbers.max");
  }

  /** Returns the greatest common divisor of two integers, which is never negative. */
  public static @Term long gcd(@Term long left, @Term long right) {
    throw notWoven("Numbers.gcd");
  }

  /** Returns the least common multiple of two integers, which is never negative. */
  public static @Term long lcm(@Term long left, @Term long right) {
    throw notWoven("Numbers.lcm");
  }

  /** Returns a power: an integer if both numbers are and the exponent is not negative. */
  public static @Term long power(@Term long base, @Term long exponent) {
    throw notWoven("Numbers.power");
  }

  /** Returns the square root as a double, which is NaN for a negative number. */
  public static @Term long sqrt(@Term long number) {
    throw notWoven("Numbers.sqrt");
  }

  /** Returns the largest integer that is not above the number. */
  public static @Term long floor(@Term long number) {
    throw notWoven("Numbers.floor");
  }

  /** Returns the smallest integer that is not below the number. */
  public static @Term long ceiling(@Term long number) {
    throw notWoven("Numbers.ceiling");
  }

  /** Returns the nearest integer, and the even one of two that are as near. */
  public static @Term long round(@Term long number) {
    throw notWoven("Numbers.round");
  }

  /** Returns the integer that is left when the fraction is dropped. */
  public static @Term long truncate(@Term long number) {
    throw notWoven("Numbers.truncate");
  }

  /** Returns the sum of a list of numbers, which is 0 for none. */
  public static @Term long sum(@Term long numbers) {
    throw notWoven("Numbers.sum");
  }

  /** Returns the product of a list of numbers, which is 1 for none. */
  public static @Term long product(@Term long numbers) {
    throw notWoven("Numbers.product");
  }

  /** Returns whether two numbers have one value, as 1 and 1.0 do: Lisp's {@code =}. */
  public static boolean sameValue(@Term long left, @Term long right) {
    throw notWoven("Numbers.sameValue");
  }

  /** Returns whether the first number is above the second. */
  public static boolean greaterThan(@Term long left, @Term long right) {
    throw notWoven("Numbers.greaterThan");
  }

  /** Returns whether the first number is below the second or has the same value. */
  public static boolean lessOrEqual(@Term long left, @Term long right) {
    throw notWoven("Numbers.lessOrEqual");
  }

  /** Returns whether the first number is above the second or has the same value. */
  public static boolean greaterOrEqual(@Term long left, @Term long right) {
    throw notWoven("Numbers.greaterOrEqual");
  }

  /** Returns whether the number is 0, 0.0 or -0.0. */
  public static boolean isZero(@Term long number) {
    throw notWoven("Numbers.isZero");
  }

  /** Returns whether the number is above zero. */
  public static boolean isPositive(@Term long number) {
    throw notWoven("Numbers.isPositive");
  }

  /** Returns whether the number is below zero. */
  public static boolean isNegative(@Term long number) {
    throw notWoven("Numbers.isNegative");
  }

  /** Returns whether an integer is even. */
  public static boolean isEven(@Term long integer) {
    throw notWoven("Numbers.isEven");
  }

  /** Returns whether an integer is odd. */
  public static boolean isOdd(@Term long integer) {
    throw notWoven("Numbers.isOdd");
  }
}
