package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Compositions of {@link Clp#car} and {@link Clp#cdr}. Like those two they throw {@link
 * TermTypeException} at any atom, {@code NIL} included; {@link Lists#second} and its kin do not.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Conses {
  private Conses() {}

  /** Returns {@code car(car(term))}. */
  public static @Term long caar(@Term long term) {
    throw notWoven("Conses.caar");
  }

  /** Returns {@code car(cdr(term))}. */
  public static @Term long cadr(@Term long term) {
    throw notWoven("Conses.cadr");
  }

  /** Returns {@code cdr(car(term))}. */
  public static @Term long cdar(@Term long term) {
    throw notWoven("Conses.cdar");
  }

  /** Returns {@code cdr(cdr(term))}. */
  public static @Term long cddr(@Term long term) {
    throw notWoven("Conses.cddr");
  }

  /** Returns {@code car(car(car(term)))}. */
  public static @Term long caaar(@Term long term) {
    throw notWoven("Conses.caaar");
  }

  /** Returns {@code car(car(cdr(term)))}. */
  public static @Term long caadr(@Term long term) {
    throw notWoven("Conses.caadr");
  }

  /** Returns {@code car(cdr(car(term)))}. */
  public static @Term long cadar(@Term long term) {
    throw notWoven("Conses.cadar");
  }

  /** Returns {@code car(cdr(cdr(term)))}. */
  public static @Term long caddr(@Term long term) {
    throw notWoven("Conses.caddr");
  }

  /** Returns {@code cdr(car(car(term)))}. */
  public static @Term long cdaar(@Term long term) {
    throw notWoven("Conses.cdaar");
  }

  /** Returns {@code cdr(car(cdr(term)))}. */
  public static @Term long cdadr(@Term long term) {
    throw notWoven("Conses.cdadr");
  }

  /** Returns {@code cdr(cdr(car(term)))}. */
  public static @Term long cddar(@Term long term) {
    throw notWoven("Conses.cddar");
  }

  /** Returns {@code cdr(cdr(cdr(term)))}. */
  public static @Term long cdddr(@Term long term) {
    throw notWoven("Conses.cdddr");
  }

  /** Returns {@code car(cdr(cdr(cdr(term))))}. */
  public static @Term long cadddr(@Term long term) {
    throw notWoven("Conses.cadddr");
  }

  /** Returns {@code cdr(cdr(cdr(cdr(term))))}. */
  public static @Term long cddddr(@Term long term) {
    throw notWoven("Conses.cddddr");
  }
}
