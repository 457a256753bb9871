package dev.clp.ops5.compile;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Faults;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.Items;
import java.util.List;

/** Compiles rules, and the actions and conditions that stand alone as commands. */
@ListFunction
public final class RuleCompiler {
  private RuleCompiler() {}

  /** Returns the code of a form that is an action. */
  public static @Term long action(Form form, Declarations declarations) {
    ConditionCompiler none = new ConditionCompiler(declarations);
    return new ActionCompiler(declarations, none).compile(form.items, form.line);
  }

  /** Returns what an element must pass to match a condition. */
  public static List<FieldTest> tests(@Term long condition, Declarations declarations) {
    ConditionCompiler compiler = new ConditionCompiler(declarations);
    compiler.compileNext(new Items(list(condition)));
    return compiler.conditions.get(0).tests();
  }

  /**
   * Compiles a {@code p} form, going on after a fault to find the others. The rule is of no use if
   * a fault was added. Throws if it has no name.
   */
  public static Rule compile(Form form, Declarations declarations, Faults faults) {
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
        left.isDamaged = true;
      }
    }
    if (left.conditions.isEmpty() && !left.isDamaged) {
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
    return new Rule(name, form, left, Lists.reverse(actions), right.frameSize);
  }
}
