package dev.clp;

/** An action on two terms, such as a key and its value. */
@FunctionalInterface
public interface TermBiConsumer {
  /** Acts on the terms. */
  void accept(@Term long first, @Term long second);
}
