package dev.clp.benchmarks.apps.sat.plain;

import org.jspecify.annotations.Nullable;

/** A list of clauses. The empty list is null. */
record Formula(@Nullable Literals clause, @Nullable Formula rest) {
  /** What is left to satisfy once the literal is true. */
  static @Nullable Formula assume(@Nullable Formula formula, int literal) {
    Formula left = null;
    for (Formula rest = formula; rest != null; rest = rest.rest) {
      Literals clause = rest.clause;
      if (Literals.contains(clause, -literal)) {
        left = new Formula(Literals.remove(clause, -literal), left);
      } else if (!Literals.contains(clause, literal)) {
        left = new Formula(clause, left);
      }
    }
    return left;
  }

  static boolean hasEmptyClause(@Nullable Formula formula) {
    for (Formula rest = formula; rest != null; rest = rest.rest) {
      if (rest.clause == null) {
        return true;
      }
    }
    return false;
  }

  /** The first clause of one literal, or null. */
  static @Nullable Literals findUnit(Formula formula) {
    for (Formula rest = formula; rest != null; rest = rest.rest) {
      if (rest.clause != null && rest.clause.rest() == null) {
        return rest.clause;
      }
    }
    return null;
  }

  static boolean holds(@Nullable Formula formula, Model model) {
    for (Formula rest = formula; rest != null; rest = rest.rest) {
      if (!model.satisfies(rest.clause)) {
        return false;
      }
    }
    return true;
  }
}
