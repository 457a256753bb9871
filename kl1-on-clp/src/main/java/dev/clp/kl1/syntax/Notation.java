package dev.clp.kl1.syntax;

import dev.clp.internal.word.Words;

/** How a dialect writes numbers and quoted text. */
public enum Notation {
  /** Integers of 63 bits, doubles, and escapes that begin with a backslash. */
  KLIC(Words.MIN_INTEGER, Words.MAX_INTEGER),
  /** Integers and floats of 32 bits. A quote is escaped by doubling it, and nothing else is. */
  PDSS(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final long minInteger;
  private final long maxInteger;

  Notation(long minInteger, long maxInteger) {
    this.minInteger = minInteger;
    this.maxInteger = maxInteger;
  }

  public boolean hasInteger(long value) {
    return value >= minInteger && value <= maxInteger;
  }

  public String integerRange() {
    return "integers range from " + minInteger + " to " + maxInteger;
  }

  /** The value of digits that name their base. In PDSS they may set the sign bit. */
  public long ofRadixDigits(long magnitude) {
    return this == PDSS && magnitude >>> Integer.SIZE == 0 ? (int) magnitude : magnitude;
  }

  /** The nearest float, which is infinite if the value is too large. */
  public double nearestFloat(double value) {
    return this == PDSS ? (float) value : value;
  }
}
