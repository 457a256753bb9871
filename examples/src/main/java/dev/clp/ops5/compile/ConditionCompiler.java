package dev.clp.ops5.compile;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Items;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles the left-hand side of one rule, a condition at a time. */
@ListFunction
final class ConditionCompiler {
  /** A variable of the positive conditions, and the field in which it first occurs. */
  record Variable(int number, int slot, int field) {}

  final List<Condition> conditions = new ArrayList<>();
  final Map<String, Variable> variables = new HashMap<>();
  final Map<String, Integer> elementVariables = new HashMap<>();
  int positiveCount;
  int testCount;

  /** Whether a condition was faulty, so that the variables it would bind must not be missed. */
  boolean isDamaged;

  private final Declarations declarations;

  /** The fields in which the current condition has met a variable without a predicate. */
  private final Map<String, Integer> ownFields = new HashMap<>();

  ConditionCompiler(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Takes one condition, with its minus sign or its element variable. */
  void compileNext(Items items) {
    if (items.accept(symbol("-"))) {
      long pattern = items.next("a condition");
      if (conditions.isEmpty() && !isDamaged) {
        throw new Fault("the first condition cannot be negated");
      }
      compile(pattern, Condition.NEGATED);
    } else if (items.accept(symbol("{"))) {
      compileNamed(items);
    } else {
      compile(items.next("a condition"), positiveCount++);
    }
  }

  private void compileNamed(Items items) {
    long first = items.next("an element variable and a condition");
    long second = items.next("an element variable and a condition");
    long variable = Atoms.isList(first) ? second : first;
    if (!items.accept(symbol("}")) || !Atoms.isVariable(variable)) {
      throw new Fault("expected an element variable and a condition between { and }");
    }
    if (elementVariables.put(text(variable), positiveCount) != null) {
      throw new Fault("element variable " + text(variable) + " is bound twice");
    }
    compile(Atoms.isList(first) ? first : second, positiveCount++);
  }

  private void compile(@Term long pattern, int slot) {
    if (!Atoms.isList(pattern) || pattern == NIL) {
      throw Items.unexpected("a condition or -->", pattern);
    }
    Condition condition = new Condition(slot, new ArrayList<>(), new ArrayList<>());
    conditions.add(condition);
    if (conditions.size() == Condition.MAX_PER_RULE + 1) {
      throw new Fault("a rule can have at most " + Condition.MAX_PER_RULE + " conditions");
    }
    ownFields.clear();
    Items terms = new Items(pattern);
    for (int field = Elements.CLASS; terms.hasNext(); field++) {
      if (terms.accept(symbol("^"))) {
        field = declarations.fieldOf(terms.next("an attribute"));
      }
      if (terms.accept(symbol("{"))) {
        while (!terms.accept(symbol("}"))) {
          compileTest(terms, field, condition, "}");
        }
      } else {
        compileTest(terms, field, condition, "a value");
      }
    }
  }

  private void compileTest(Items terms, int field, Condition condition, String expected) {
    Predicate written = Predicate.named(terms.peek());
    Predicate predicate = written == null ? Predicate.EQUAL : written;
    if (written != null) {
      terms.next("a predicate");
    }
    if (predicate != Predicate.ONE_OF && Atoms.isVariable(terms.peek())) {
      compileVariable(text(terms.next("a variable")), field, predicate, condition);
      return;
    }
    long constant = predicate == Predicate.ONE_OF ? disjunction(terms) : constant(terms, expected);
    if (predicate.needsNumbers() && !Atoms.isNumber(constant)) {
      throw Items.unexpected("a number or a variable after a comparison", constant);
    }
    condition.tests().add(FieldTest.ofConstant(field, predicate, constant));
    testCount++;
  }

  private static @Term long disjunction(Items terms) {
    long constants = NIL;
    while (!terms.accept(symbol(">>"))) {
      constants = cons(terms.nextAtom("a constant or >>"), constants);
    }
    return constants;
  }

  private static @Term long constant(Items terms, String expected) {
    long next = terms.peek();
    boolean isSyntax =
        next == symbol("^")
            || next == symbol("{")
            || next == symbol("}")
            || next == symbol(">>")
            || Predicate.named(next) != null;
    if (isSyntax) {
      throw Items.unexpected(expected, next);
    }
    terms.accept(symbol("//"));
    return terms.nextAtom(expected);
  }

  private void compileVariable(String name, int field, Predicate predicate, Condition condition) {
    Integer ownField = ownFields.get(name);
    if (ownField != null) {
      condition.tests().add(FieldTest.ofFields(field, predicate, ownField));
      testCount++;
      return;
    }
    Variable variable = variables.get(name);
    if (variable != null) {
      testCount++;
    } else if (predicate != Predicate.EQUAL && !isDamaged) {
      throw new Fault("variable " + name + " follows a predicate before it is bound");
    } else if (!condition.isNegated()) {
      variable = new Variable(variables.size(), condition.slot(), field);
      variables.put(name, variable);
    }
    if (predicate == Predicate.EQUAL) {
      ownFields.put(name, field);
    }
    if (variable != null) {
      condition.uses().add(new Condition.Use(field, predicate, variable.number()));
    }
  }
}
