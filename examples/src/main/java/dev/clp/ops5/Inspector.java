package dev.clp.ops5;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The commands that show the state of an engine. */
@ListFunction
final class Inspector {
  private final Engine engine;
  private final Output output;

  Inspector(Engine engine) {
    this.engine = engine;
    this.output = engine.ports.terminal;
  }

  /** An element's tag, and a pattern that would make it. */
  static String describe(@Term long element, Declarations declarations) {
    long className = Elements.field(element, Elements.CLASS);
    Map<Integer, String> attributes = new HashMap<>();
    for (String attribute : declarations.attributesOf(Atoms.show(className))) {
      attributes.put(declarations.fieldOf(symbol(attribute)), attribute);
    }
    StringBuilder shown = new StringBuilder();
    shown.append(Elements.tag(element)).append(": (").append(Form.unparse(className));
    int previous = Elements.CLASS;
    for (int field = Elements.CLASS + 1; field <= Elements.size(element); field++) {
      long value = Elements.field(element, field);
      if (value != Atoms.UNSET) {
        if (attributes.containsKey(field) || field != previous + 1) {
          shown.append(" ^").append(attributes.getOrDefault(field, Integer.toString(field)));
        }
        shown.append(' ').append(Form.unparse(value));
        previous = field;
      }
    }
    return shown.append(')').toString();
  }

  /** A rule's name and the tags of the elements that instantiate it. */
  static String describe(Rule rule, @Term long instantiation) {
    StringBuilder shown = new StringBuilder(rule.name);
    for (int slot = 0; slot < rule.positiveCount; slot++) {
      shown.append(' ').append(Elements.tag(Agenda.element(instantiation, slot)));
    }
    return shown.toString();
  }

  /** Shows the elements with the given tags, or all if there are none. */
  void elements(Set<Long> tags) {
    for (long rest = engine.workingMemory.oldestFirst(); rest != NIL; rest = cdr(rest)) {
      if (tags.isEmpty() || tags.contains(Elements.tag(car(rest)))) {
        output.printLine(describe(car(rest), engine.declarations));
      }
    }
  }

  void elementsPassing(List<FieldTest> tests) {
    for (long rest = engine.workingMemory.oldestFirst(); rest != NIL; rest = cdr(rest)) {
      boolean passes = true;
      for (FieldTest test : tests) {
        passes &= test.passes(car(rest));
      }
      if (passes) {
        output.printLine(describe(car(rest), engine.declarations));
      }
    }
  }

  void conflictSet() {
    for (long rest = engine.matcher.conflictSet(); rest != NIL; rest = cdr(rest)) {
      output.printLine(describe(engine.matcher.productionOf(car(rest)).rule, car(rest)));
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
  void matches(Production production) {
    output.printLine(production.rule.name);
    long partialMatches = list(NIL);
    int number = 0;
    for (Trigger trigger : production.triggers) {
      number++;
      long elements = trigger.memory.oldestFirst();
      String label = trigger.condition.isNegated() ? " (negated):" : ":";
      output.printLine("  condition " + number + label + tagsOf(elements));
      partialMatches =
          PartialMatches.extend(partialMatches, production, trigger.condition, elements);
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
