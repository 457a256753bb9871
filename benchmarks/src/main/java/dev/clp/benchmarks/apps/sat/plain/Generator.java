package dev.clp.benchmarks.apps.sat.plain;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Makes random formulas whose clauses have three different variables. */
class Generator {
  private static final int WIDTH = 3;

  private final Random random = new Random(7);
  private final int variables;

  Generator(int variables) {
    this.variables = variables;
  }

  @Nullable Formula formula(int clauses) {
    Formula formula = null;
    for (int i = 0; i < clauses; i++) {
      formula = new Formula(clause(), formula);
    }
    return formula;
  }

  private @Nullable Literals clause() {
    Literals clause = null;
    while (Literals.length(clause) < WIDTH) {
      int variable = 1 + random.nextInt(variables);
      if (!Literals.contains(clause, variable) && !Literals.contains(clause, -variable)) {
        clause = new Literals(random.nextBoolean() ? variable : -variable, clause);
      }
    }
    return clause;
  }
}
