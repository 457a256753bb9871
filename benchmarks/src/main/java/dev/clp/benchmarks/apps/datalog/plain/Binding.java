package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** A chain of variables with their values. The empty chain is null. */
record Binding(String variable, int value, @Nullable Binding next) {
  @SuppressWarnings("ReferenceEquality") // Names are interned.
  static @Nullable Binding find(@Nullable Binding chain, String variable) {
    while (chain != null && chain.variable != variable) {
      chain = chain.next;
    }
    return chain;
  }
}
