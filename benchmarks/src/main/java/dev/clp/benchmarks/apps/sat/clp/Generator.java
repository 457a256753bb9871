package dev.clp.benchmarks.apps.sat.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import java.util.Random;

/** Makes random formulas whose clauses have three different variables. */
@ListFunction
class Generator {
  private static final int WIDTH = 3;

  private final Random random = new Random(7);
  private final int variables;

  Generator(int variables) {
    this.variables = variables;
  }

  @Term
  long formula(int clauses) {
    long formula = NIL;
    for (int i = 0; i < clauses; i++) {
      formula = cons(clause(), formula);
    }
    return formula;
  }

  private @Term long clause() {
    long clause = NIL;
    while (Lists.length(clause) < WIDTH) {
      int variable = 1 + random.nextInt(variables);
      if (!Formulas.contains(clause, variable) && !Formulas.contains(clause, -variable)) {
        clause = cons(random.nextBoolean() ? variable : -variable, clause);
      }
    }
    return clause;
  }
}
