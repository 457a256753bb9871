package dev.clp.benchmarks.apps.sat.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** A formula is a list of clauses, a clause a list of literals, and a literal a signed variable. */
@ListFunction
class Formulas {
  static boolean contains(@Term long literals, int literal) {
    return isCons(Lists.member(literals, literal));
  }

  /** What is left to satisfy once the literal is true. */
  static @Term long assume(@Term long formula, int literal) {
    long left = NIL;
    for (long rest = formula; isCons(rest); rest = cdr(rest)) {
      long clause = car(rest);
      if (contains(clause, -literal)) {
        left = cons(Lists.remove(clause, -literal), left);
      } else if (!contains(clause, literal)) {
        left = cons(clause, left);
      }
    }
    return left;
  }

  static boolean hasEmptyClause(@Term long formula) {
    return Lists.some(formula, clause -> isNil(clause));
  }

  /** The first clause of one literal, or nil. No clause may be empty. */
  static @Term long findUnit(@Term long formula) {
    return Lists.findIf(formula, clause -> isNil(cdr(clause)));
  }

  static boolean holds(@Term long formula, @Term long model) {
    return Lists.every(
        formula, clause -> Lists.some(clause, literal -> contains(model, intValue(literal))));
  }
}
