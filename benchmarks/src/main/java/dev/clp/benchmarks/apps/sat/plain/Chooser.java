package dev.clp.benchmarks.apps.sat.plain;

import java.util.Arrays;

/** Picks the literal to try next, preferring variables that occur both ways in short clauses. */
class Chooser {
  private static final int SHORT_CLAUSE_WEIGHT = 5;

  private final int variables;

  /** Indexed by the literal plus the number of variables. */
  private final int[] weights;

  Chooser(int variables) {
    this.variables = variables;
    weights = new int[2 * variables + 1];
  }

  int choose(Formula formula) {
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

  private void weigh(Formula formula) {
    Arrays.fill(weights, 0);
    for (Formula clauses = formula; clauses != null; clauses = clauses.rest()) {
      int weight = Literals.length(clauses.clause()) == 2 ? SHORT_CLAUSE_WEIGHT : 1;
      for (Literals rest = clauses.clause(); rest != null; rest = rest.rest()) {
        weights[variables + rest.first()] += weight;
      }
    }
  }
}
