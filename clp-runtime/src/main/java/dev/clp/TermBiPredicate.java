package dev.clp;

/** A test of two terms, such as {@code Clp::lessThan}. */
@FunctionalInterface
public interface TermBiPredicate {
  /** Returns whether the pair passes. */
  boolean test(@Term long first, @Term long second);
}
