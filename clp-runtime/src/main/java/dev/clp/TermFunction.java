package dev.clp;

/** A function from a term to a term. */
@FunctionalInterface
public interface TermFunction {
  /** Returns the result for one term. */
  @Term
  long apply(@Term long term);
}
