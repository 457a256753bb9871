package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.list;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Condition;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.Predicate;
import dev.clp.ops5.compile.Rule;

/** Joins conditions in their written order and without indexes, for the {@code matches} command. */
@ListFunction
final class PartialMatches {
  private PartialMatches() {}

  /** Extends lists of elements that match the conditions before one, given its own elements. */
  static @Term long extend(
      @Term long matches, Rule rule, Condition condition, @Term long elements) {
    long extended = NIL;
    for (long rest = matches; rest != NIL; rest = cdr(rest)) {
      long match = car(rest);
      long values = valuesOf(match, rule);
      long joining = Lists.filter(elements, element -> agrees(element, condition, values));
      if (!condition.isNegated()) {
        for (; joining != NIL; joining = cdr(joining)) {
          extended = cons(Lists.append(match, list(car(joining))), extended);
        }
      } else if (joining == NIL) {
        extended = cons(match, extended);
      }
    }
    return Lists.reverse(extended);
  }

  /** The variables' values, with the empty list for those that the match does not bind. */
  private static @Term long valuesOf(@Term long match, Rule rule) {
    long values = Vectors.make(rule.variableCount, NIL);
    int matched = Lists.length(match);
    for (Condition condition : rule.conditions) {
      for (Condition.Use use : condition.uses()) {
        boolean isMatched = !condition.isNegated() && condition.slot() < matched;
        if (isMatched && use.predicate() == Predicate.EQUAL) {
          long element = Lists.nth(match, condition.slot());
          Vectors.set(values, use.variable(), Elements.field(element, use.field()));
        }
      }
    }
    return values;
  }

  private static boolean agrees(@Term long element, Condition condition, @Term long values) {
    for (Condition.Use use : condition.uses()) {
      long value = Vectors.get(values, use.variable());
      if (value != NIL && !use.predicate().holds(Elements.field(element, use.field()), value)) {
        return false;
      }
    }
    return true;
  }
}
