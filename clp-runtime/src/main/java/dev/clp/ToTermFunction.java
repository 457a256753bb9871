package dev.clp;

import org.jspecify.annotations.Nullable;

/**
 * A function from a Java value to a term, such as {@code Clp::symbol} or {@code Root::get}.
 *
 * @param <V> the type of the argument
 */
@FunctionalInterface
public interface ToTermFunction<V extends @Nullable Object> {
  /** Returns the term for a Java value. */
  @Term
  long apply(V value);
}
