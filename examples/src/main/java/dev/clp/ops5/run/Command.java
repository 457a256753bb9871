package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.compile.Declarations;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.FieldTest;
import dev.clp.ops5.compile.Rule;
import dev.clp.ops5.compile.RuleCompiler;
import dev.clp.ops5.match.Strategy;
import dev.clp.ops5.syntax.Faults;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.Items;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A top-level form that has been checked and can be carried out. */
@ListFunction
final class Command {
  final Form form;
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
      case "MAKE", "OPENFILE", "CLOSEFILE", "DEFAULT", "CALL", "WRITE" ->
          action = RuleCompiler.action(form, declarations);
      case "PPWM" ->
          tests = arguments.hasNext() ? RuleCompiler.tests(cdr(form.items), declarations) : tests;
      default -> parse(arguments);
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
    arguments.requireEnd();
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

  void execute(Interpreter interpreter) {
    Engine engine = interpreter.engine;
    engine.declarations = declarations;
    if (rule != null) {
      engine.matcher.define(rule);
    } else if (action != NIL) {
      interpreter.actions.perform(action, NIL, form.source);
    } else {
      switch (form.head()) {
        case "RUN" -> interpreter.run(number < 0 ? Long.MAX_VALUE : number);
        case "RESET-OPS" -> engine.reset();
        case "WATCH" -> watch(engine);
        case "STRATEGY" -> strategy(engine);
        case "REMOVE" -> Lists.forEach(chosenElements(engine), engine::remove);
        case "WM", "PPWM" -> new Inspector(engine).elements(chosenElements(engine));
        case "CS" -> new Inspector(engine).conflictSet();
        default -> executeOnRules(engine);
      }
    }
  }

  /** The elements that pass the tests and have one of the tags, or any tag if none was given. */
  private @Term long chosenElements(Engine engine) {
    long passing = FieldTest.passing(engine.workingMemory.oldestFirst(), tests);
    return Lists.filter(passing, element -> tags.isEmpty() || tags.contains(Elements.tag(element)));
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

  private void executeOnRules(Engine engine) {
    if (ruleNames.isEmpty()) {
      listRules(engine);
    }
    for (String name : ruleNames) {
      Rule named = engine.matcher.rule(name);
      switch (form.head()) {
        case "PM" -> new Inspector(engine).rule(named);
        case "MATCHES" -> new Inspector(engine).matches(named);
        case "EXCISE" -> {
          engine.matcher.excise(name);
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
    for (Rule each : engine.matcher.rules()) {
      if (!form.head().equals("PBREAK") || engine.breakpoints.contains(each.name)) {
        engine.ports.terminal.printLine(each.name);
      }
    }
  }
}
