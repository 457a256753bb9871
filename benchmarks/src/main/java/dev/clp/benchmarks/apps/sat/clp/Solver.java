package dev.clp.benchmarks.apps.sat.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Term;

/** Backtracking search with unit propagation. Formulas never change, so nothing is undone. */
@ListFunction
class Solver {
  static final @Term long NO_MODEL = symbol("no-model");

  private final Chooser chooser;
  private long decisions;
  private long propagations;

  Solver(int variables) {
    chooser = new Chooser(variables);
  }

  /** Extends the literals assumed so far to a model of the formula, or returns NO_MODEL. */
  @Term
  long solve(@Term long formula, @Term long assumed) {
    while (!Formulas.hasEmptyClause(formula)) {
      if (isNil(formula)) {
        return assumed;
      }
      long unit = Formulas.findUnit(formula);
      if (isNil(unit)) {
        return branch(formula, assumed);
      }
      propagations++;
      formula = Formulas.assume(formula, intValue(car(unit)));
      assumed = cons(car(unit), assumed);
    }
    return NO_MODEL;
  }

  private @Term long branch(@Term long formula, @Term long assumed) {
    decisions++;
    int literal = chooser.choose(formula);
    long model = solve(Formulas.assume(formula, literal), cons(literal, assumed));
    if (model != NO_MODEL) {
      return model;
    }
    return solve(Formulas.assume(formula, -literal), cons(-literal, assumed));
  }

  String effort() {
    return "decisions " + decisions + " propagations " + propagations;
  }
}
