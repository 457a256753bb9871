package dev.clp.benchmarks.apps.sat.plain;

import org.jspecify.annotations.Nullable;

/** Backtracking search with unit propagation. Formulas never change, so nothing is undone. */
class Solver {
  private final Chooser chooser;
  private long decisions;
  private long propagations;

  Solver(int variables) {
    chooser = new Chooser(variables);
  }

  /** Extends the literals assumed so far to a model of the formula, or returns null. */
  @Nullable Model solve(@Nullable Formula formula, @Nullable Literals assumed) {
    while (!Formula.hasEmptyClause(formula)) {
      if (formula == null) {
        return new Model(assumed);
      }
      Literals unit = Formula.findUnit(formula);
      if (unit == null) {
        return branch(formula, assumed);
      }
      propagations++;
      formula = Formula.assume(formula, unit.first());
      assumed = new Literals(unit.first(), assumed);
    }
    return null;
  }

  private @Nullable Model branch(Formula formula, @Nullable Literals assumed) {
    decisions++;
    int literal = chooser.choose(formula);
    Model model = solve(Formula.assume(formula, literal), new Literals(literal, assumed));
    if (model != null) {
      return model;
    }
    return solve(Formula.assume(formula, -literal), new Literals(-literal, assumed));
  }

  String effort() {
    return "decisions " + decisions + " propagations " + propagations;
  }
}
