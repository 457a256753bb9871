package dev.clp.processor.check;

/** What an expression yields, or what a variable, parameter or result holds. */
enum Value {
  TERM,

  /** The array behind a {@code @Term long...} parameter. */
  TERM_ARRAY,

  /** Anything that is no term: an object, a double, a {@code long} of unknown origin. */
  PLAIN,

  /**
   * Good as a term and as a number: an int, a small constant, a word of exempt code, or something
   * that has been reported already.
   */
  EITHER;

  boolean holdsTerms() {
    return this == TERM || this == TERM_ARRAY;
  }

  /** The value of a choice between the two. A plain one beside a term is reported where it is. */
  Value or(Value other) {
    if (this == TERM || other == TERM) {
      return TERM;
    }
    return this == EITHER && other == EITHER ? EITHER : PLAIN;
  }

  /** Whether two declarations of one parameter or result can stand for each other. */
  boolean agreesWith(Value other) {
    return this == other || this == EITHER || other == EITHER;
  }
}
