package dev.clp.ops5.compile;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Form;
import java.util.List;

/** A compiled production. Its text and its actions are semi-static lists. */
@ListFunction
public final class Rule {
  public final String name;
  public final String source;
  public final @Term long form;
  public final List<Condition> conditions;
  public final int positiveCount;
  public final int variableCount;

  /** The number of tests, which breaks ties in recency. */
  public final int specificity;

  /** The code that {@link Op} describes. */
  public final @Term long actions;

  /** The slots that a firing needs: one for each matched element, then one for each binding. */
  public final int frameSize;

  Rule(String name, Form form, ConditionCompiler left, @Term long actions, int frameSize) {
    this.name = name;
    this.source = form.source;
    this.form = Atoms.longLived(form.items);
    this.conditions = left.conditions;
    this.positiveCount = left.positiveCount;
    this.variableCount = left.variables.size();
    this.specificity = left.testCount;
    this.actions = Atoms.longLived(actions);
    this.frameSize = frameSize;
  }
}
