package dev.clp.internal.word;

/**
 * Doubles that fit in a word.
 *
 * <pre>
 * 63 62  61   60        52 51                                   0
 * +----+------+-----------+--------------------------------------+
 * | 01 | sign | exponent  | fraction, all 52 bits                |
 * +----+------+-----------+--------------------------------------+
 * </pre>
 *
 * <p>Exponents 1 to 510 stand for the middle of IEEE's range, about 1e-76 to 1e77. Exponents 0 and
 * 511 keep their IEEE meaning, so zeros, infinities and NaN are immediate too. Any other double
 * takes a byte block.
 */
public final class Reals {
  private static final long TAG = 1L << 62;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
  private static final int SIGN_SHIFT = 61;
  private static final int MAX_EXPONENT = 511;
  private static final int MAX_IEEE_EXPONENT = 2047;
  private static final int REBIAS = 768;

  private Reals() {}

  public static boolean isImmediate(long word) {
    return word >= TAG;
  }

  public static boolean fitsInWord(double value) {
    int exponent = ieeeExponent(Double.doubleToLongBits(value));
    return (exponent > REBIAS && exponent < REBIAS + MAX_EXPONENT)
        || exponent == 0
        || exponent == MAX_IEEE_EXPONENT;
  }

  /** The word for a double that {@link #fitsInWord}. */
  public static long encode(double value) {
    long bits = Double.doubleToLongBits(value);
    int ieee = ieeeExponent(bits);
    long exponent = Math.max(0, Math.min(ieee - REBIAS, MAX_EXPONENT));
    return TAG | (bits >>> 63) << SIGN_SHIFT | exponent << FRACTION_BITS | (bits & FRACTION_MASK);
  }

  public static double decode(long word) {
    long exponent = (word >>> FRACTION_BITS) & MAX_EXPONENT;
    if (exponent == MAX_EXPONENT) {
      exponent = MAX_IEEE_EXPONENT;
    } else if (exponent != 0) {
      exponent += REBIAS;
    }
    long sign = (word >>> SIGN_SHIFT) << 63;
    return Double.longBitsToDouble(sign | exponent << FRACTION_BITS | (word & FRACTION_MASK));
  }

  private static int ieeeExponent(long bits) {
    return (int) (bits >>> FRACTION_BITS) & MAX_IEEE_EXPONENT;
  }
}
