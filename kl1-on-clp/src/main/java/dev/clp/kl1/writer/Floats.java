package dev.clp.kl1.writer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floats as KLIC writes them, which is as C does: rounded from their exact binary value. */
public final class Floats {
  private static final int SIGNIFICANT_DIGITS = 16;
  private static final int SINGLE_DIGITS = 6;
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int FIXED_DECIMALS = 6;

  private Floats() {}

  /** C's {@code %.16g}, with {@code .0} added where that has no point. */
  public static String general(double value) {
    return general(value, SIGNIFICANT_DIGITS);
  }

  /** As PDSS writes it: the same with C's {@code %g}. */
  static String single(double value) {
    return general(value, SINGLE_DIGITS);
  }

  private static String general(double value, int digits) {
    if (!Double.isFinite(value)) {
      return nonFinite(value) + ".0";
    }
    BigDecimal rounded =
        new BigDecimal(Math.abs(value))
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= MIN_PLAIN_EXPONENT && exponent < digits) {
      return sign(value) + withPoint(rounded);
    }
    String padding = Math.abs(exponent) < 10 ? "0" : "";
    String suffix = (exponent < 0 ? "e-" : "e+") + padding + Math.abs(exponent);
    return sign(value) + withPoint(rounded.scaleByPowerOfTen(-exponent)) + suffix;
  }

  /** C's {@code %f}. */
  static String fixed(double value) {
    if (!Double.isFinite(value)) {
      return nonFinite(value);
    }
    BigDecimal magnitude = new BigDecimal(Math.abs(value));
    return sign(value) + magnitude.setScale(FIXED_DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String withPoint(BigDecimal number) {
    String digits = number.toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  private static String nonFinite(double value) {
    return sign(value) + (Double.isNaN(value) ? "nan" : "inf");
  }

  private static String sign(double value) {
    return Double.doubleToRawLongBits(value) < 0 ? "-" : "";
  }
}
