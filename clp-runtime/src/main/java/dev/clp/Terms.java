package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/** Type predicates, equality and order for terms of any type, beyond those of {@link Clp}. */
@SuppressWarnings("DoNotCallSuggester")
public final class Terms {
  private Terms() {}

  /** Returns what the term is, for a {@code switch}. */
  public static TermType typeOf(@Term long term) {
    throw notWoven("Terms.typeOf");
  }

  /** Returns whether the term is anything but a cons. */
  public static boolean isAtom(@Term long term) {
    throw notWoven("Terms.isAtom");
  }

  /** Returns whether the term is a cons or {@code NIL}: Lisp's {@code listp}. */
  public static boolean isList(@Term long term) {
    throw notWoven("Terms.isList");
  }

  /**
   * Returns whether the term is a list that ends in {@code NIL}, so neither dotted nor circular.
   */
  public static boolean isProperList(@Term long term) {
    throw notWoven("Terms.isProperList");
  }

  /** Returns whether some cons or vector of the term is a part of itself. */
  public static boolean isCircular(@Term long term) {
    throw notWoven("Terms.isCircular");
  }

  /** Returns whether the term is an integer or a double. */
  public static boolean isNumber(@Term long term) {
    throw notWoven("Terms.isNumber");
  }

  /** Returns {@code T} for true and {@code NIL} for false. */
  public static @Term long truth(boolean value) {
    throw notWoven("Terms.truth");
  }

  /**
   * Returns whether two terms are {@code ==}, doubles that {@link Double#equals} finds the same, or
   * references to one Java object.
   */
  public static boolean eql(@Term long first, @Term long second) {
    throw notWoven("Terms.eql");
  }

  /**
   * Returns a code of 0 or more that is the same for {@code equal} terms, also after their cells
   * have moved: Lisp's {@code sxhash}. It may differ from run to run.
   */
  public static int hash(@Term long term) {
    throw notWoven("Terms.hash");
  }

  /**
   * Returns a negative number, 0 or a positive number as the first term comes before, is {@code
   * equal} to or comes after the second in the standard order.
   *
   * <p>Numbers come first, by value, an integer before a double of the same value and NaN last.
   * Then come {@code NIL}, other symbols by name, strings, conses by car and then cdr, vectors by
   * length and then elements, and the remaining types. The order among circular terms, and among
   * hash tables, files or Java objects, is unspecified.
   */
  public static int compare(@Term long first, @Term long second) {
    throw notWoven("Terms.compare");
  }
}
