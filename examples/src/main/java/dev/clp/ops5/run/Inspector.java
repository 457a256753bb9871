package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Condition;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.FieldTest;
import dev.clp.ops5.compile.Rule;
import dev.clp.ops5.match.Agenda;
import dev.clp.ops5.syntax.Form;

/** The commands that show the state of an engine. */
@ListFunction
final class Inspector {
  private final Engine engine;
  private final Output output;

  Inspector(Engine engine) {
    this.engine = engine;
    this.output = engine.ports.terminal;
  }

  /** A rule's name and the tags of the elements that instantiate it. */
  static String describe(Rule rule, @Term long instantiation) {
    long elements = Agenda.elements(instantiation, rule.positiveCount);
    return rule.name + tagsOf(Vectors.toList(elements));
  }

  void elements(@Term long elements) {
    for (long rest = elements; rest != NIL; rest = cdr(rest)) {
      output.printLine(engine.declarations.describe(car(rest)));
    }
  }

  void conflictSet() {
    for (long rest = engine.matcher.conflictSet(); rest != NIL; rest = cdr(rest)) {
      output.printLine(describe(engine.matcher.ruleOf(car(rest)), car(rest)));
    }
  }

  /** Shows a rule as source, with a line for each condition and action. */
  void rule(Rule rule) {
    StringBuilder shown = new StringBuilder("(P ").append(Form.unparse(Lists.second(rule.form)));
    boolean startsLine = true;
    boolean inBraces = false;
    for (long rest = cdr(cdr(rule.form)); rest != NIL; rest = cdr(rest)) {
      long item = car(rest);
      shown.append(startsLine ? "\n   " : " ").append(Form.unparse(item));
      inBraces = item == symbol("{") || (inBraces && item != symbol("}"));
      startsLine = !inBraces && item != symbol("-");
    }
    output.printLine(shown.append(')').toString());
  }

  /**
   * Shows the elements that match each condition alone, and each run of conditions from the first.
   */
  void matches(Rule rule) {
    output.printLine(rule.name);
    long partialMatches = list(NIL);
    int number = 0;
    for (Condition condition : rule.conditions) {
      number++;
      long elements = FieldTest.passing(engine.workingMemory.oldestFirst(), condition.tests());
      String label = condition.isNegated() ? " (negated):" : ":";
      output.printLine("  condition " + number + label + tagsOf(elements));
      partialMatches = PartialMatches.extend(partialMatches, rule, condition, elements);
      if (number > 1) {
        StringBuilder shown = new StringBuilder("  conditions 1 to " + number + ":");
        for (long rest = partialMatches; rest != NIL; rest = cdr(rest)) {
          shown.append(" (").append(tagsOf(car(rest)).trim()).append(')');
        }
        output.printLine(shown.toString());
      }
    }
  }

  private static String tagsOf(@Term long elements) {
    StringBuilder tags = new StringBuilder();
    for (long rest = elements; rest != NIL; rest = cdr(rest)) {
      tags.append(' ').append(Elements.tag(car(rest)));
    }
    return tags.toString();
  }
}
