package dev.clp.ops5.match;

import dev.clp.ops5.compile.Condition;
import dev.clp.ops5.compile.Predicate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a rule's conditions are joined to an element that matches one of them. Next is
 * always the condition that shares most variables with those before it, so that its candidates come
 * from a hash lookup. Each predicate and negation is tried as soon as its variables have values.
 */
final class JoinPlan {
  /** A field that is compared with a variable, or that gives it its value. */
  record Link(int field, int variable) {}

  /** A predicate on two variables. */
  record Comparison(int left, Predicate predicate, int right) {}

  /** What is done with each candidate for one condition. */
  static final class Step {
    final AlphaMemory memory;
    final int slot;
    final int[] keyFields;
    final int[] keyVariables;
    final Link[] bindings;
    final Comparison[] comparisons;
    Step[] negations = {};
    private @Nullable Index index;

    private Step(Trigger trigger, List<Link> keys, List<Link> bindings, List<Comparison> tests) {
      this.memory = trigger.memory;
      this.slot = trigger.condition.slot();
      this.keyFields = new int[keys.size()];
      this.keyVariables = new int[keys.size()];
      for (int key = 0; key < keys.size(); key++) {
        keyFields[key] = keys.get(key).field();
        keyVariables[key] = keys.get(key).variable();
      }
      this.bindings = bindings.toArray(new Link[0]);
      this.comparisons = tests.toArray(new Comparison[0]);
    }

    Index index() {
      if (index == null) {
        index = memory.indexOn(keyFields);
      }
      return index;
    }
  }

  /** The first is for the element that starts the join. */
  final Step[] steps;

  /** The rule's variables, and one more for each field that a predicate tests. */
  int variableCount;

  private final BitSet bound = new BitSet();
  private final int[] useCounts;
  private final List<Comparison> waiting = new ArrayList<>();

  JoinPlan(Trigger seed) {
    variableCount = seed.production.rule.variableCount;
    useCounts = new int[variableCount];
    List<Trigger> positives = new ArrayList<>();
    List<Trigger> negatives = new ArrayList<>();
    for (Trigger trigger : seed.production.triggers) {
      (trigger.condition.isNegated() ? negatives : positives).add(trigger);
      for (Condition.Use use : trigger.condition.uses()) {
        useCounts[use.variable()]++;
      }
    }
    positives.remove(seed);
    steps = new Step[1 + positives.size()];
    for (int depth = 0; depth < steps.length; depth++) {
      steps[depth] = stepFor(depth == 0 ? seed : takeBestConnected(positives));
      steps[depth].negations = takeDecidable(negatives);
    }
  }

  private Trigger takeBestConnected(List<Trigger> candidates) {
    int best = 0;
    for (int index = 1; index < candidates.size(); index++) {
      if (keyCount(candidates.get(index)) > keyCount(candidates.get(best))) {
        best = index;
      }
    }
    return candidates.remove(best);
  }

  private int keyCount(Trigger trigger) {
    int count = 0;
    for (Condition.Use use : trigger.condition.uses()) {
      if (use.predicate() == Predicate.EQUAL && bound.get(use.variable())) {
        count++;
      }
    }
    return count;
  }

  private Step[] takeDecidable(List<Trigger> negatives) {
    List<Step> decidable = new ArrayList<>();
    for (Iterator<Trigger> rest = negatives.iterator(); rest.hasNext(); ) {
      Trigger negative = rest.next();
      if (areAllBound(negative.condition.uses())) {
        decidable.add(stepFor(negative));
        rest.remove();
      }
    }
    return decidable.toArray(new Step[0]);
  }

  private boolean areAllBound(List<Condition.Use> uses) {
    for (Condition.Use use : uses) {
      if (!bound.get(use.variable())) {
        return false;
      }
    }
    return true;
  }

  private Step stepFor(Trigger trigger) {
    List<Link> keys = new ArrayList<>();
    List<Link> bindings = new ArrayList<>();
    for (Condition.Use use : trigger.condition.uses()) {
      if (use.predicate() != Predicate.EQUAL) {
        int tested = variableCount++;
        bindings.add(new Link(use.field(), tested));
        waiting.add(new Comparison(tested, use.predicate(), use.variable()));
      } else if (bound.get(use.variable())) {
        keys.add(new Link(use.field(), use.variable()));
      } else if (useCounts[use.variable()] > 1) {
        bindings.add(new Link(use.field(), use.variable()));
        bound.set(use.variable());
      }
    }
    List<Comparison> ready = new ArrayList<>();
    for (Iterator<Comparison> rest = waiting.iterator(); rest.hasNext(); ) {
      Comparison comparison = rest.next();
      if (bound.get(comparison.right())) {
        ready.add(comparison);
        rest.remove();
      }
    }
    return new Step(trigger, keys, bindings, ready);
  }
}
