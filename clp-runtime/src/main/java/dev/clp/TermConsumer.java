package dev.clp;

/** An action on one term. */
@FunctionalInterface
public interface TermConsumer {
  /** Acts on the term. */
  void accept(@Term long term);
}
