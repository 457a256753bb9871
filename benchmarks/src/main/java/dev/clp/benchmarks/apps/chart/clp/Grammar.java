package dev.clp.benchmarks.apps.chart.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;

import dev.clp.Conses;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** The productions, by the category on their left. */
@ListFunction
class Grammar {
  private final @Term long rulesByLeft = HashTables.make();

  Grammar(@Term long productions) {
    int states = 0;
    for (long rest = productions; isCons(rest); rest = cdr(rest)) {
      long left = Conses.caar(rest);
      long rule = RuleRecord.make(left, Conses.cdar(rest), states);
      HashTables.put(rulesByLeft, left, Lists.append(rulesFor(left), list(rule)));
      states += Lists.length(car(rest));
    }
  }

  @Term
  long rulesFor(@Term long category) {
    return HashTables.get(rulesByLeft, category, NIL);
  }
}
