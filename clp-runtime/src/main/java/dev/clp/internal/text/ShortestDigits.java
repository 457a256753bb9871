package dev.clp.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a finite double as Java 19 and later do: with the fewest digits that read back as it, but
 * at least two, and of those the nearest. Earlier Javas sometimes give a digit or two more.
 */
final class ShortestDigits {
  private static final boolean IS_JAVAS_RIGHT = Runtime.version().feature() >= 19;

  /** No two decimals of this many digits read as the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private static final int LEAST_PLAIN_EXPONENT = -3;
  private static final int MOST_PLAIN_EXPONENT = 6;

  private ShortestDigits() {}

  static String of(double value) {
    String text = Double.toString(value);
    double magnitude = Math.abs(value);
    boolean isNormal = magnitude >= Double.MIN_NORMAL;
    if (IS_JAVAS_RIGHT || value == 0 || (isNormal && text.length() <= DISTINCT_DIGITS)) {
      return text;
    }
    return (value < 0 ? "-" : "") + format(shortest(magnitude, isNormal ? DISTINCT_DIGITS : 2));
  }

  private static BigDecimal shortest(double magnitude, int leastDigits) {
    BigDecimal exact = new BigDecimal(magnitude);
    for (int digits = leastDigits; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (readsAs(nearest, magnitude)) {
        return nearest;
      }
      // Above a power of two the doubles lie twice as far apart as below it.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (readsAs(above, magnitude)) {
        return above;
      }
    }
  }

  private static boolean readsAs(BigDecimal decimal, double value) {
    return Double.parseDouble(decimal.toString()) == value;
  }

  private static String format(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    boolean isPlain = exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT;
    String digits =
        (isPlain ? decimal : decimal.movePointLeft(exponent)).stripTrailingZeros().toPlainString();
    return digits + (digits.contains(".") ? "" : ".0") + (isPlain ? "" : "E" + exponent);
  }
}
