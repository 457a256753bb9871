package dev.clp.benchmarks.apps.sat.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import java.util.Arrays;

/** Picks the literal to try next, preferring variables that occur both ways in short clauses. */
@ListFunction
class Chooser {
  private static final int SHORT_CLAUSE_WEIGHT = 5;

  private final int variables;

  /** Indexed by the literal plus the number of variables. */
  private final int[] weights;

  Chooser(int variables) {
    this.variables = variables;
    weights = new int[2 * variables + 1];
  }

  int choose(@Term long formula) {
    weigh(formula);
    int best = 0;
    int bestScore = 0;
    for (int variable = 1; variable <= variables; variable++) {
      int positive = weights[variables + variable];
      int negative = weights[variables - variable];
      int score = positive * negative + positive + negative;
      if (score > bestScore) {
        bestScore = score;
        best = positive >= negative ? variable : -variable;
      }
    }
    return best;
  }

  private void weigh(@Term long formula) {
    Arrays.fill(weights, 0);
    for (long clauses = formula; isCons(clauses); clauses = cdr(clauses)) {
      int weight = Lists.length(car(clauses)) == 2 ? SHORT_CLAUSE_WEIGHT : 1;
      for (long rest = car(clauses); isCons(rest); rest = cdr(rest)) {
        weights[variables + intValue(car(rest))] += weight;
      }
    }
  }
}
