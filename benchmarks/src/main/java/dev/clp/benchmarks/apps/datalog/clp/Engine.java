package dev.clp.benchmarks.apps.datalog.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.symbol;

import dev.clp.Alists;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Semi-naive evaluation: each derivation starts from a tuple that the last round found. */
@ListFunction
class Engine {
  private static final @Term long MISMATCH = symbol("mismatch");

  private final Database database;
  private long derivations;

  Engine(Database database) {
    this.database = database;
  }

  long derivations() {
    return derivations;
  }

  void saturate(@Term long rules) {
    while (database.finishRound()) {
      Lists.forEach(rules, this::fire);
    }
  }

  private void fire(@Term long rule) {
    long body = RuleRecord.body(rule);
    for (long rest = body; isCons(rest); rest = cdr(rest)) {
      long atom = car(rest);
      long delta = database.delta(AtomRecord.predicate(atom));
      matchEach(delta, atom, Lists.remove(body, atom), RuleRecord.head(rule), NIL);
    }
  }

  private void matchEach(
      @Term long tuples, @Term long atom, @Term long others, @Term long head, @Term long bindings) {
    for (long rest = tuples; isCons(rest); rest = cdr(rest)) {
      long extended = match(AtomRecord.variables(atom), car(rest), bindings);
      if (extended != MISMATCH) {
        join(others, head, extended);
      }
    }
  }

  private void join(@Term long atoms, @Term long head, @Term long bindings) {
    if (isNil(atoms)) {
      derivations++;
      database.add(AtomRecord.predicate(head), boundValues(AtomRecord.variables(head), bindings));
      return;
    }
    long atom = car(atoms);
    long variables = AtomRecord.variables(atom);
    long tuples =
        database.select(
            AtomRecord.predicate(atom),
            boundColumns(variables, bindings),
            boundValues(variables, bindings));
    matchEach(tuples, atom, cdr(atoms), head, bindings);
  }

  private static @Term long match(@Term long variables, @Term long tuple, @Term long bindings) {
    for (; isCons(variables); variables = cdr(variables), tuple = cdr(tuple)) {
      long binding = Alists.assoc(bindings, car(variables));
      if (isNil(binding)) {
        bindings = Alists.acons(bindings, car(variables), car(tuple));
      } else if (cdr(binding) != car(tuple)) {
        return MISMATCH;
      }
    }
    return bindings;
  }

  private static int boundColumns(@Term long variables, @Term long bindings) {
    if (isNil(variables)) {
      return 0;
    }
    int first = isNil(Alists.assoc(bindings, car(variables))) ? 0 : 1;
    return first + 2 * boundColumns(cdr(variables), bindings);
  }

  private static @Term long boundValues(@Term long variables, @Term long bindings) {
    if (isNil(variables)) {
      return NIL;
    }
    long binding = Alists.assoc(bindings, car(variables));
    long rest = boundValues(cdr(variables), bindings);
    return isNil(binding) ? rest : cons(cdr(binding), rest);
  }
}
