package dev.clp;

/** A test of one term. */
@FunctionalInterface
public interface TermPredicate {
  /** Returns whether the term passes. */
  boolean test(@Term long term);
}
