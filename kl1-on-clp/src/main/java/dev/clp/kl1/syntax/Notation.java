package dev.clp.kl1.syntax;

import dev.clp.internal.word.Words;
import java.util.List;

/** How a dialect writes numbers, quoted text and operators. */
public enum Notation {
  KLIC(Words.MIN_INTEGER, Words.MAX_INTEGER, Rule.BACKSLASH_ESCAPES),
  PDSS(
      Integer.MIN_VALUE,
      Integer.MAX_VALUE,
      Rule.SINGLE_FLOATS,
      Rule.RADIX_SETS_SIGN_BIT,
      Rule.ATTACHED_SIGNS,
      Rule.COMMENT_AFTER_FULL_STOP);

  /** What only some notations have. */
  enum Rule {
    /** A backslash begins an escape. Without this, a string's quote is escaped by doubling it. */
    BACKSLASH_ESCAPES,
    /** Floats have 32 bits rather than 64. */
    SINGLE_FLOATS,
    /** Digits that name their base may fill all 32 bits, so that {@code 16'FFFFFFFF} is -1. */
    RADIX_SETS_SIGN_BIT,
    /**
     * Either sign is part of a number, but only if no space comes between them. Without this, a
     * minus always is and a plus never.
     */
    ATTACHED_SIGNS,
    /** A full stop ends a clause even if a {@code %} follows it with no space. */
    COMMENT_AFTER_FULL_STOP
  }

  private final long minInteger;
  private final long maxInteger;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<Rule> rules;

  Notation(long minInteger, long maxInteger, Rule... rules) {
    this.minInteger = minInteger;
    this.maxInteger = maxInteger;
    this.rules = List.of(rules);
  }

  boolean has(Rule rule) {
    return rules.contains(rule);
  }

  /** A new table of the operators that a source begins with. */
  public Operators operators() {
    return this == PDSS ? Operators.pdss() : Operators.klic();
  }

  public boolean hasInteger(long value) {
    return value >= minInteger && value <= maxInteger;
  }

  public String integerRange() {
    return "integers range from " + minInteger + " to " + maxInteger;
  }

  /** The value of digits that name their base. */
  public long ofRadixDigits(long magnitude) {
    boolean fits32Bits = magnitude >>> Integer.SIZE == 0;
    return fits32Bits && has(Rule.RADIX_SETS_SIGN_BIT) ? (int) magnitude : magnitude;
  }

  /** The nearest float, which is infinite if the value is too large. */
  public double nearestFloat(double value) {
    return has(Rule.SINGLE_FLOATS) ? (float) value : value;
  }
}
