package dev.clp.benchmarks.apps.boyer.plain;

import org.jspecify.annotations.Nullable;

/** A chain of variables with their values. */
record Bindings(Symbol variable, Expression value, Bindings next) {
  @SuppressWarnings("NullAway") // It ends every chain, and its fields are never read.
  static final Bindings EMPTY = new Bindings(null, null, null);

  @SuppressWarnings("ReferenceEquality") // Symbols are interned, and EMPTY is a sentinel.
  @Nullable Expression find(Symbol wanted) {
    for (Bindings rest = this; rest != EMPTY; rest = rest.next) {
      if (rest.variable == wanted) {
        return rest.value;
      }
    }
    return null;
  }
}
