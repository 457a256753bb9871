package dev.clp;

import org.jspecify.annotations.Nullable;

/**
 * A function from a term to a Java value, such as {@code Clp::text} or {@code Root::of}.
 *
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface FromTermFunction<R extends @Nullable Object> {
  /** Returns the Java value for a term. */
  R apply(@Term long term);
}
