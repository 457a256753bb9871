package dev.clp.ops5;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A top-level form that has been checked and can be carried out. */
@ListFunction
final class Command {
  private final Form form;
  private final Declarations declarations;
  private final List<String> ruleNames = new ArrayList<>();
  private final Set<Long> tags = new LinkedHashSet<>();
  private List<FieldTest> tests = List.of();
  private @Nullable Rule rule;
  private @Nullable Strategy strategy;
  private @Term long action = NIL;

  /** The argument of {@code run} or {@code watch}, or -1 if it has none. */
  private long number = -1;

  /** Checks a form. The faults of a rule are added to the others; any other fault is thrown. */
  Command(Form form, Declarations declarations, Faults faults) {
    this.form = form;
    this.declarations = declarations;
    Items arguments = form.arguments();
    switch (form.head()) {
      case "P" -> rule = RuleCompiler.compile(form, declarations, faults);
      case "MAKE", "OPENFILE", "CLOSEFILE", "DEFAULT", "CALL", "WRITE" -> compileAction();
      case "PPWM" -> compilePattern();
      default -> {
        parse(arguments);
        arguments.requireEnd();
      }
    }
  }

  Form form() {
    return form;
  }

  private void compileAction() {
    ActionCompiler compiler = new ActionCompiler(declarations, new ConditionCompiler(declarations));
    action = compiler.compile(form.items, form.line);
  }

  private void compilePattern() {
    if (cdr(form.items) != NIL) {
      ConditionCompiler compiler = new ConditionCompiler(declarations);
      compiler.compileNext(new Items(list(cdr(form.items))));
      tests = compiler.conditions().get(0).tests();
    }
  }

  private void parse(Items arguments) {
    switch (form.head()) {
      case "RUN" -> parseNumber(arguments, "a number of firings", Long.MAX_VALUE);
      case "WATCH" -> parseNumber(arguments, "0, 1 or 2", Engine.WATCH_CHANGES);
      case "STRATEGY" -> parseStrategy(arguments);
      case "WM" -> parseTags(arguments);
      case "REMOVE" -> {
        if (!arguments.accept(symbol("*"))) {
          tags.add(arguments.nextInteger("a time tag or *", 1, Long.MAX_VALUE));
          parseTags(arguments);
        }
      }
      case "PM", "MATCHES", "PBREAK", "EXCISE" -> {
        while (arguments.hasNext()) {
          ruleNames.add(arguments.nextName("the name of a rule"));
        }
      }
      case "CS", "RESET-OPS", "EXIT" -> {}
      default -> throw Items.unexpected("a rule, a declaration or a command", car(form.items));
    }
  }

  private void parseNumber(Items arguments, String expected, long max) {
    if (arguments.hasNext()) {
      number = arguments.nextInteger(expected, 0, max);
    }
  }

  private void parseStrategy(Items arguments) {
    if (arguments.accept(symbol("LEX"))) {
      strategy = Strategy.LEX;
    } else if (arguments.accept(symbol("MEA"))) {
      strategy = Strategy.MEA;
    } else if (arguments.hasNext()) {
      throw Items.unexpected("lex or mea", arguments.peek());
    }
  }

  private void parseTags(Items arguments) {
    while (arguments.hasNext()) {
      tags.add(arguments.nextInteger("a time tag", 1, Long.MAX_VALUE));
    }
  }

  void execute(Engine engine) {
    engine.declarations = declarations;
    if (rule != null) {
      engine.matcher.define(rule);
    } else if (action != NIL) {
      engine.actions.perform(action, NIL, form.source);
    } else {
      executeControl(engine);
    }
  }

  private void executeControl(Engine engine) {
    switch (form.head()) {
      case "RUN" -> engine.run(number < 0 ? Long.MAX_VALUE : number);
      case "RESET-OPS" -> engine.reset();
      case "WATCH" -> watch(engine);
      case "STRATEGY" -> strategy(engine);
      case "REMOVE" -> remove(engine);
      case "WM" -> new Inspector(engine).elements(tags);
      case "PPWM" -> new Inspector(engine).elementsPassing(tests);
      case "CS" -> new Inspector(engine).conflictSet();
      default -> executeOnRules(engine);
    }
  }

  private void watch(Engine engine) {
    if (number < 0) {
      engine.ports.terminal.printLine(Integer.toString(engine.watchLevel));
    } else {
      engine.watchLevel = (int) number;
    }
  }

  private void strategy(Engine engine) {
    if (strategy == null) {
      engine.ports.terminal.printLine(engine.matcher.strategy().name());
    } else {
      engine.matcher.setStrategy(strategy);
    }
  }

  private void remove(Engine engine) {
    for (long rest = engine.workingMemory.oldestFirst(); rest != NIL; rest = cdr(rest)) {
      if (tags.isEmpty() || tags.contains(Elements.tag(car(rest)))) {
        engine.remove(car(rest));
      }
    }
  }

  private void executeOnRules(Engine engine) {
    if (ruleNames.isEmpty()) {
      listRules(engine);
    }
    for (String name : ruleNames) {
      Production production = engine.matcher.production(name);
      switch (form.head()) {
        case "PM" -> new Inspector(engine).rule(production.rule);
        case "MATCHES" -> new Inspector(engine).matches(production);
        case "EXCISE" -> {
          engine.matcher.excise(production);
          engine.breakpoints.remove(name);
        }
        default -> {
          if (!engine.breakpoints.remove(name)) {
            engine.breakpoints.add(name);
          }
        }
      }
    }
  }

  /**
   * Without names, {@code pbreak} lists the breakpoints, and the others the rules to choose from.
   */
  private void listRules(Engine engine) {
    for (Production production : engine.matcher.productions()) {
      if (!form.head().equals("PBREAK") || engine.breakpoints.contains(production.rule.name)) {
        engine.ports.terminal.printLine(production.rule.name);
      }
    }
  }
}
