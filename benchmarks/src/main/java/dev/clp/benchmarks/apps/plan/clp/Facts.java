package dev.clp.benchmarks.apps.plan.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.lessThan;

import dev.clp.Clp;
import dev.clp.ListFunction;
import dev.clp.Sorting;
import dev.clp.Term;

/** Sets of facts, as ascending lists of integers. */
@ListFunction
final class Facts {
  static boolean holdAll(@Term long wanted, @Term long state) {
    if (isNil(wanted)) {
      return true;
    }
    if (isNil(state) || lessThan(car(wanted), car(state))) {
      return false;
    }
    return holdAll(car(wanted) == car(state) ? cdr(wanted) : wanted, cdr(state));
  }

  static @Term long without(@Term long facts, @Term long gone) {
    if (isNil(facts) || isNil(gone)) {
      return facts;
    }
    if (car(facts) == car(gone)) {
      return without(cdr(facts), cdr(gone));
    }
    if (lessThan(car(gone), car(facts))) {
      return without(facts, cdr(gone));
    }
    return cons(car(facts), without(cdr(facts), gone));
  }

  static @Term long apply(@Term long action, @Term long state) {
    long kept = without(state, ActionRecord.del(action));
    return Sorting.merge(kept, ActionRecord.add(action), Clp::lessThan);
  }
}
