package dev.clp;

/** A function from two terms to a term, such as {@code Clp::plus}. */
@FunctionalInterface
public interface TermBiFunction {
  /** Returns the result for two terms. */
  @Term
  long apply(@Term long first, @Term long second);
}
