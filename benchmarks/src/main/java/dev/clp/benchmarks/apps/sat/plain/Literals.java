package dev.clp.benchmarks.apps.sat.plain;

import org.jspecify.annotations.Nullable;

/** A list of signed variables. The empty list is null. */
record Literals(int first, @Nullable Literals rest) {
  static int length(@Nullable Literals literals) {
    int length = 0;
    for (Literals rest = literals; rest != null; rest = rest.rest) {
      length++;
    }
    return length;
  }

  static boolean contains(@Nullable Literals literals, int literal) {
    for (Literals rest = literals; rest != null; rest = rest.rest) {
      if (rest.first == literal) {
        return true;
      }
    }
    return false;
  }

  static @Nullable Literals remove(@Nullable Literals literals, int literal) {
    if (literals == null) {
      return null;
    }
    Literals rest = remove(literals.rest, literal);
    return literals.first == literal ? rest : new Literals(literals.first, rest);
  }
}
