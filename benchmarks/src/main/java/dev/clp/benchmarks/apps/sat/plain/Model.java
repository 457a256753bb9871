package dev.clp.benchmarks.apps.sat.plain;

import org.jspecify.annotations.Nullable;

/** The literals that make a formula true. */
record Model(@Nullable Literals literals) {
  boolean satisfies(@Nullable Literals clause) {
    for (Literals rest = clause; rest != null; rest = rest.rest()) {
      if (Literals.contains(literals, rest.first())) {
        return true;
      }
    }
    return false;
  }
}
