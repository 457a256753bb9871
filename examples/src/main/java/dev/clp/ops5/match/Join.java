package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.longValue;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Condition;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.match.JoinPlan.Comparison;
import dev.clp.ops5.match.JoinPlan.Link;
import dev.clp.ops5.match.JoinPlan.Step;
import dev.clp.ops5.syntax.Atoms;

/**
 * Extends one element, the seed, to the instantiations that it is part of, and puts them on the
 * agenda. The partial match and the values of its variables are dynamic vectors.
 *
 * <p>Most instantiations never fire, since the first to do so removes an element of the others. So
 * when a new element has more than a few, only the best is sought, by branch and bound, and a
 * remainder stands for the rest.
 */
@ListFunction
final class Join {
  /** Up to this many instantiations cost less to keep than to seek twice. */
  private static final int FEW = 8;

  private enum Goal {
    /** Hold those found in {@link #found}, until they are too many. */
    FEW,
    /** Hold the best so far in {@code found[0]}. */
    BEST,
    /** Schedule all that come after {@code found[0]}, or all if that is {@code NIL}. */
    ALL
  }

  private final Agenda agenda;
  private final long[] tags = new long[Condition.MAX_PER_RULE];
  private final long[] key = new long[Condition.MAX_PER_RULE];
  private final @Term long partialMatch = Vectors.make(Condition.MAX_PER_RULE, NIL);
  private final @Term long found = Vectors.make(FEW, NIL);
  private @Term long values = Vectors.make(0, NIL);
  private int foundCount;
  private Goal goal = Goal.ALL;

  /** Newer elements are left to the joins that they start themselves. */
  private long ceilingTag;

  Strategy strategy = Strategy.LEX;

  Join(Agenda agenda) {
    this.agenda = agenda;
  }

  /** Schedules the instantiations in which a new element is the newest. */
  void fromAdded(Trigger trigger, @Term long element, long tag) {
    goal = Goal.FEW;
    foundCount = 0;
    search(trigger, element, tag);
    for (int index = 0; index < foundCount; index++) {
      agenda.add(Vectors.get(found, index));
    }
    if (goal == Goal.BEST) {
      agenda.add(Agenda.remainderBelow(Vectors.get(found, 0), trigger.condition.slot()));
    }
  }

  /** Schedules the instantiations that a removed element blocked, and that nothing blocks now. */
  void fromRemoved(Trigger trigger, @Term long element) {
    goal = Goal.ALL;
    Vectors.set(found, 0, NIL);
    search(trigger, element, Long.MAX_VALUE);
  }

  /** Schedules the instantiations that a remainder stands for. */
  void fromRemainder(Production production, @Term long remainder) {
    int slot = Agenda.seedSlot(remainder);
    long seed = Agenda.element(remainder, slot);
    goal = Goal.ALL;
    Vectors.set(found, 0, remainder);
    search(production.positives[slot], seed, Elements.tag(seed));
  }

  /** Whether an element matches a negated condition of an instantiation. */
  boolean isBlocked(Production production, @Term long instantiation) {
    for (Step step : prepare(production.positives[0])) {
      bind(step, Agenda.element(instantiation, step.slot));
      if (isBlocked(step)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same instantiation, keyed for the present strategy. */
  @Term
  long rekeyed(Production production, @Term long instantiation) {
    int count = production.positives.length;
    for (int slot = 0; slot < count; slot++) {
      tags[slot] = Elements.tag(Agenda.element(instantiation, slot));
    }
    strategy.arrange(tags, count, key);
    return Agenda.instantiation(production, key, Agenda.elements(instantiation, count));
  }

  private Step[] prepare(Trigger trigger) {
    JoinPlan plan = trigger.plan();
    if (plan.variableCount > Vectors.length(values)) {
      values = Vectors.make(plan.variableCount, NIL);
    }
    return plan.steps;
  }

  private void search(Trigger trigger, @Term long seed, long ceiling) {
    Step[] steps = prepare(trigger);
    Step first = steps[0];
    ceilingTag = ceiling;
    if (accepts(first, seed) && !isBlocked(first)) {
      if (first.slot != Condition.NEGATED) {
        tags[first.slot] = ceiling;
        Vectors.set(partialMatch, first.slot, seed);
      }
      extend(trigger.production, steps, 1);
    }
  }

  private void extend(Production production, Step[] steps, int depth) {
    if (depth == steps.length) {
      complete(production);
      return;
    }
    Step step = steps[depth];
    for (long cell = candidates(step); cell != NIL; cell = Index.next(cell)) {
      long element = car(cell);
      long tag = longValue(Vectors.get(element, Elements.TAG));
      if (tag > ceilingTag) {
        continue;
      }
      tags[step.slot] = tag;
      if (goal == Goal.BEST && isHopeless(production, steps, depth)) {
        // The other candidates are older still.
        return;
      }
      if (accepts(step, element) && !isBlocked(step)) {
        Vectors.set(partialMatch, step.slot, element);
        extend(production, steps, depth + 1);
      }
    }
  }

  /** Whether the partial match loses to the best even if the newest elements complete it. */
  private boolean isHopeless(Production production, Step[] steps, int depth) {
    for (int later = depth + 1; later < steps.length; later++) {
      tags[steps[later].slot] = Math.min(ceilingTag, steps[later].memory.newestTag);
    }
    strategy.arrange(tags, production.positives.length, key);
    return Agenda.outranks(Vectors.get(found, 0), key);
  }

  private void complete(Production production) {
    strategy.arrange(tags, production.positives.length, key);
    long instantiation = Agenda.instantiation(production, key, partialMatch);
    if (goal == Goal.ALL) {
      long bar = Vectors.get(found, 0);
      if (bar == NIL || Agenda.compare(bar, instantiation) < 0) {
        agenda.add(instantiation);
      }
    } else if (goal == Goal.FEW && foundCount < FEW) {
      Vectors.set(found, foundCount++, instantiation);
    } else {
      keepOnlyBest(instantiation);
    }
  }

  private void keepOnlyBest(@Term long latest) {
    long best = latest;
    for (int index = 0; index < foundCount; index++) {
      if (Agenda.compare(Vectors.get(found, index), best) < 0) {
        best = Vectors.get(found, index);
      }
    }
    Vectors.set(found, 0, best);
    foundCount = 1;
    goal = Goal.BEST;
  }

  private boolean isBlocked(Step step) {
    for (Step negation : step.negations) {
      for (long cell = candidates(negation); cell != NIL; cell = Index.next(cell)) {
        if (accepts(negation, car(cell))) {
          return true;
        }
      }
    }
    return false;
  }

  private @Term long candidates(Step step) {
    return step.index().first(values, step.keyVariables);
  }

  private boolean accepts(Step step, @Term long element) {
    for (int index = 0; index < step.keyFields.length; index++) {
      if (field(element, step.keyFields[index]) != Vectors.get(values, step.keyVariables[index])) {
        return false;
      }
    }
    bind(step, element);
    for (Comparison comparison : step.comparisons) {
      long left = Vectors.get(values, comparison.left());
      if (!comparison.predicate().holds(left, Vectors.get(values, comparison.right()))) {
        return false;
      }
    }
    return true;
  }

  private void bind(Step step, @Term long element) {
    for (Link binding : step.bindings) {
      Vectors.set(values, binding.variable(), field(element, binding.field()));
    }
  }

  /** As {@link Elements#field}. Within the class the weaver sees that it needs no scope. */
  private static @Term long field(@Term long element, int field) {
    return field < Vectors.length(element) ? Vectors.get(element, field) : Atoms.UNSET;
  }
}
