package dev.clp.ops5;

import dev.clp.ListFunction;
import dev.clp.Term;
import java.util.List;

/** A compiled production. Its text and its actions are semi-static lists. */
@ListFunction
final class Rule {
  final String name;
  final String source;
  final @Term long form;
  final List<Condition> conditions;
  final int positiveCount;
  final int variableCount;

  /** The number of tests, which breaks ties in recency. */
  final int specificity;

  /** The code that {@link Op} describes. */
  final @Term long actions;

  /** The slots that a firing needs: one for each matched element, then one for each binding. */
  final int frameSize;

  Rule(String name, Form form, ConditionCompiler left, @Term long actions, int frameSize) {
    this.name = name;
    this.source = form.source;
    this.form = Atoms.longLived(form.items);
    this.conditions = left.conditions();
    this.positiveCount = left.positiveCount();
    this.variableCount = left.variables().size();
    this.specificity = left.testCount();
    this.actions = Atoms.longLived(actions);
    this.frameSize = frameSize;
  }
}
