package dev.clp.ops5;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;

/** Compiles a {@code p} form, going on after a fault to find the others. */
@ListFunction
final class RuleCompiler {
  private RuleCompiler() {}

  /** Returns the rule, which is of no use if a fault was added. Throws if it has no name. */
  static Rule compile(Form form, Declarations declarations, Faults faults) {
    Items items = form.arguments();
    String name = items.nextName("the name of the rule");
    ConditionCompiler left = new ConditionCompiler(declarations);
    if (Lists.member(form.items, symbol("-->")) == NIL) {
      faults.add(new Fault("there is no --> after the conditions"), form.source, form.line, name);
      return new Rule(name, form, left, NIL, 0);
    }
    while (items.hasNext() && !items.accept(symbol("-->"))) {
      int line = form.lineOfItem(items.position());
      try {
        left.compileNext(items);
      } catch (Fault fault) {
        faults.add(fault, form.source, line, name);
        left.markDamaged();
      }
    }
    if (left.conditions().isEmpty() && !left.isDamaged()) {
      faults.add(new Fault("there is no condition before -->"), form.source, form.line, name);
    }
    ActionCompiler right = new ActionCompiler(declarations, left);
    long actions = NIL;
    while (items.hasNext()) {
      int line = form.lineOfItem(items.position());
      try {
        actions = cons(right.compile(items.next("an action"), line), actions);
      } catch (Fault fault) {
        faults.add(fault, form.source, line, name);
      }
    }
    return new Rule(name, form, left, Lists.reverse(actions), right.frameSize());
  }
}
