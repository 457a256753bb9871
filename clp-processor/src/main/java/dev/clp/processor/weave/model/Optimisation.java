package dev.clp.processor.weave.model;

import java.util.Locale;

/**
 * What the weaver does only for speed. A program gives the same answers with any of these off.
 *
 * <p>What users or other class files rely on is not here: a tail call always becomes a loop, a heap
 * overload is always there to be called, and a record's accessors never collect.
 */
public enum Optimisation {
  /** A short {@code list(...)} becomes conses, with no varargs array. */
  SHORT_LISTS,

  /** A call of the library with a lambda becomes a call of a copy that has the lambda built in. */
  SPECIALISATION,

  /**
   * An object that never leaves the function that made it gives up its lists after its last use.
   */
  CONFINED_HOLDERS,

  /** A small loop that builds a list has its first round apart. */
  LOOP_PEELING,

  /** List functions call each other's heap overloads. */
  PASS_HEAP,

  /** Calls into the JDK that cannot come back to list code are not treated as unknown code. */
  HARMLESS_CALLS,

  /** A function whose cells all go into its result gets no scope. */
  BUILDERS,

  /** A function that makes a few cells for each of its frames gets no scope. */
  BOUNDED_GARBAGE,

  /** A function that makes a few cells and then hands over to another gets no scope. */
  DELEGATORS,

  /** A function that only does arithmetic enters its scope once doubles are being boxed. */
  LAZY_SCOPES,

  /** A loop's safepoint moves into the one branch that allocates. */
  SAFEPOINT_SINKING,

  /** A large recursive function is kept from being inlined. */
  OUT_OF_LINE,

  /** Each {@code car} and {@code cdr} tests the kind of its cell in a branch of its own. */
  READS_BY_KIND,

  /** Nested conses are made by one call. */
  CONS_FUSION,

  /** {@code symbol("literal")} is looked up once. */
  SYMBOL_CONSTANTS,

  /** A function with no scope extends its own list without the write barrier. */
  BARRIER_ELISION;

  /** The name that the processor's option knows it by. */
  public String optionName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
