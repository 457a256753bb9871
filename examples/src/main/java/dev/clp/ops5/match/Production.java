package dev.clp.ops5.match;

import dev.clp.ops5.compile.Condition;
import dev.clp.ops5.compile.Rule;
import java.util.ArrayList;
import java.util.List;

/** A rule as the matcher holds it: with a number, and with a memory for each condition. */
final class Production {
  final Rule rule;
  final int number;

  /** One for each condition, in the rule's order. */
  final List<Trigger> triggers = new ArrayList<>();

  /** Those of the positive conditions, by slot. */
  final Trigger[] positives;

  Production(Rule rule, int number, WorkingMemory workingMemory) {
    this.rule = rule;
    this.number = number;
    this.positives = new Trigger[rule.positiveCount];
    for (Condition condition : rule.conditions) {
      Trigger trigger = new Trigger(this, condition, workingMemory.memoryFor(condition.tests()));
      triggers.add(trigger);
      if (!condition.isNegated()) {
        positives[condition.slot()] = trigger;
      }
    }
  }

  boolean hasNegations() {
    return triggers.size() > positives.length;
  }

  /** Whether every positive condition has an element; if not, no join need be tried. */
  boolean mayMatch() {
    for (Trigger trigger : positives) {
      if (trigger.memory.size == 0) {
        return false;
      }
    }
    return true;
  }
}
