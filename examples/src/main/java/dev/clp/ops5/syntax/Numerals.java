package dev.clp.ops5.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as decimal text. Nothing here takes time in proportion to the square of the digits. */
final class Numerals {
  /** Up to here the quadratic method of {@link BigInteger}'s constructor is the faster. */
  private static final int DIGITS_PER_PIECE = 500;

  private static final boolean JAVA_WRITES_SHORTEST = Runtime.version().feature() >= 19;

  /** No two decimals of this many digits read as the same normal float. */
  private static final int DISTINCT_DIGITS = 6;

  private Numerals() {}

  /** An integer's text without a plus, leading zeros or the sign of zero. */
  static String canonical(String integer) {
    boolean isNegative = integer.startsWith("-");
    int start = isNegative || integer.startsWith("+") ? 1 : 0;
    while (start < integer.length() - 1 && integer.charAt(start) == '0') {
      start++;
    }
    String digits = integer.substring(start);
    return isNegative && !digits.equals("0") ? "-" + digits : digits;
  }

  /** Orders two {@link #canonical} integers by value. */
  static int compare(String left, String right) {
    boolean isNegative = left.startsWith("-");
    if (isNegative != right.startsWith("-")) {
      return isNegative ? -1 : 1;
    }
    int order =
        left.length() == right.length() ? left.compareTo(right) : left.length() - right.length();
    return isNegative ? -order : order;
  }

  /** Converts a {@link #canonical} integer in pieces, and joins neighbours until one is left. */
  static BigInteger toBigInteger(String integer) {
    if (integer.length() <= DIGITS_PER_PIECE) {
      return new BigInteger(integer);
    }
    int start = integer.startsWith("-") ? 1 : 0;
    int count = (integer.length() - start - 1) / DIGITS_PER_PIECE + 1;
    BigInteger[] lowestFirst = new BigInteger[count];
    for (int index = 0; index < count; index++) {
      int end = integer.length() - index * DIGITS_PER_PIECE;
      lowestFirst[index] =
          new BigInteger(integer.substring(Math.max(start, end - DIGITS_PER_PIECE), end));
    }
    BigInteger scale = BigInteger.TEN.pow(DIGITS_PER_PIECE);
    for (int step = 1; step < count; step *= 2) {
      scale = step == 1 ? scale : scale.multiply(scale);
      for (int low = 0; low + step < count; low += 2 * step) {
        lowestFirst[low] = lowestFirst[low + step].multiply(scale).add(lowestFirst[low]);
        lowestFirst[low + step] = BigInteger.ZERO;
      }
    }
    return start == 0 ? lowestFirst[0] : lowestFirst[0].negate();
  }

  /**
   * The double that prints with a finite float's own digits: the fewest that read back as the
   * float, but at least two, and of those the nearest. Java 17's {@code toString} sometimes gives
   * more.
   */
  static double withDigitsOf(float value) {
    String text = Float.toString(value);
    float magnitude = Math.abs(value);
    boolean isNormal = magnitude >= Float.MIN_NORMAL;
    // One character is the point.
    if (JAVA_WRITES_SHORTEST || value == 0 || (isNormal && text.length() <= DISTINCT_DIGITS + 1)) {
      return Double.parseDouble(text);
    }
    String digits = shortest(magnitude, isNormal ? DISTINCT_DIGITS : 2).toString();
    return Math.copySign(Double.parseDouble(digits), value);
  }

  private static BigDecimal shortest(float magnitude, int leastDigits) {
    BigDecimal exact = new BigDecimal(magnitude);
    for (int digits = leastDigits; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Float.parseFloat(nearest.toString()) == magnitude) {
        return nearest;
      }
      // Above a power of two the floats lie twice as far apart as below it.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (Float.parseFloat(above.toString()) == magnitude) {
        return above;
      }
    }
  }
}
