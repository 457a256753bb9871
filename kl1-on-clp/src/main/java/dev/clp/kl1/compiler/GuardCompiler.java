package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compiles a guard. Tests run in source order, except that one whose input a later test produces is
 * put off until then.
 */
final class GuardCompiler {
  private static final Set<String> COMPARISONS =
      Set.of("</2", ">/2", "=</2", ">=/2", "=:=/2", "=\\=/2");

  private final CodeBuffer code;
  private final Bindings bindings;
  private final Matcher matcher;
  private final Label onFailure;
  private final Expressions expressions;

  /** A test and how many of the variables that it needs still lack a value. */
  private static final class Test {
    final Node goal;
    int missingInputs;
    boolean compiled;

    Test(Node goal) {
      this.goal = goal;
    }
  }

  private final Map<String, List<Test>> waitingForVariable = new HashMap<>();

  GuardCompiler(CodeBuffer code, Bindings bindings, Matcher matcher, Label onFailure) {
    this.code = code;
    this.bindings = bindings;
    this.matcher = matcher;
    this.onFailure = onFailure;
    this.expressions = new Expressions(code, onFailure, this::integerInput);
  }

  static boolean isComparison(Node goal) {
    return COMPARISONS.contains(Goals.indicatorOf(goal));
  }

  void compile(List<Node> guard, List<SourceError> errors) {
    List<Test> tests = new ArrayList<>();
    for (Node goal : guard) {
      Test test = new Test(Expressions.asAssignment(goal));
      tests.add(test);
      awaitInputs(test);
      if (test.missingInputs <= 0) {
        compileWithDependents(test, errors);
      }
    }
    // What is left lacks an input for good, and compiling it reports which.
    for (Test test : tests) {
      compileWithDependents(test, errors);
    }
  }

  private void awaitInputs(Test test) {
    Node goal = test.goal;
    if (goal.is("=", 2)) {
      // Either side will do, as the value that the other side matches.
      test.missingInputs = hasValue(goal.argument(0)) || hasValue(goal.argument(1)) ? 0 : 1;
      for (Node side : goal.arguments()) {
        if (side instanceof Node.Variable variable) {
          await(variable, test);
        }
      }
      return;
    }
    List<Node> inputs = goal.arguments();
    if (goal.is(":=", 2)) {
      inputs = inputs.subList(1, 2);
    } else if (goal.is("vector", 2) || goal.is("vector_element", 3)) {
      inputs = inputs.subList(0, inputs.size() - 1);
    }
    for (Node input : inputs) {
      input.forEachSubterm(
          node -> {
            if (node instanceof Node.Variable variable && !hasValue(variable)) {
              test.missingInputs++;
              await(variable, test);
            }
          });
    }
  }

  private void await(Node.Variable variable, Test test) {
    waitingForVariable.computeIfAbsent(variable.name(), unused -> new ArrayList<>()).add(test);
  }

  private void compileWithDependents(Test first, List<SourceError> errors) {
    Deque<Test> ready = new ArrayDeque<>(List.of(first));
    while (!ready.isEmpty()) {
      Test test = ready.remove();
      if (test.compiled) {
        continue;
      }
      test.compiled = true;
      try {
        code.at(test.goal.position());
        compileTest(test.goal);
      } catch (SourceError error) {
        errors.add(error);
        test.goal.forEachSubterm(this::excuse);
      }
      test.goal.forEachSubterm(node -> release(node, ready));
    }
  }

  /** Gives the variables of a faulty test values, so that they cause no further errors. */
  private void excuse(Node node) {
    if (node instanceof Node.Variable variable && !hasValue(variable)) {
      bindings.name(variable, bindings.create(code.newRegister()));
    }
  }

  private void release(Node node, Deque<Test> ready) {
    if (node instanceof Node.Variable variable && hasValue(variable)) {
      List<Test> waiting = waitingForVariable.remove(variable.name());
      for (Test test : waiting == null ? List.<Test>of() : waiting) {
        if (--test.missingInputs == 0) {
          ready.add(test);
        }
      }
    }
  }

  private void compileTest(Node test) {
    switch (Goals.indicatorOf(test)) {
      case "=/2" -> unify(test.argument(0), test.argument(1));
      case ":=/2" -> matchInteger(test.argument(0), expressions.result(test.argument(1)));
      case "=:=/2", "equal/2" -> compare(Opcode.EQUAL, test, false);
      case "=\\=/2", "not_equal/2" -> compare(Opcode.NOT_EQUAL, test, false);
      case "</2", "less_than/2" -> compare(Opcode.LESS_THAN, test, false);
      case ">=/2", "not_less_than/2" -> compare(Opcode.NOT_LESS_THAN, test, false);
      case ">/2" -> compare(Opcode.LESS_THAN, test, true);
      case "=</2" -> compare(Opcode.NOT_LESS_THAN, test, true);
      case "wait/1" -> testType(Opcode.WAIT, test, false);
      case "integer/1" -> testType(Opcode.IS_INTEGER, test, true);
      case "atom/1" -> testType(Opcode.IS_ATOM, test, true);
      case "atomic/1" -> testType(Opcode.IS_ATOMIC, test, true);
      case "float/1" -> testType(Opcode.IS_FLOAT, test, false);
      case "string/1" -> testType(Opcode.IS_STRING, test, false);
      case "list/1" -> testType(Opcode.WAIT_LIST, test, false);
      case "vector/1" -> testType(Opcode.IS_VECTOR, test, false);
      case "vector/2" -> vectorSize(test);
      case "vector_element/3" -> vectorElement(test);
      default -> {
        UnsupportedFeatures.rejectTest(test);
        throw new SourceError(
            test.position(),
            Goals.indicatorOf(test) + " is no guard test; other goals belong after the `|`");
      }
    }
  }

  private void unify(Node left, Node right) {
    boolean leftIsValue = hasValue(left) && (left instanceof Node.Variable || !hasValue(right));
    if (leftIsValue || (!hasValue(right) && left instanceof Node.Variable)) {
      matcher.match(right, input(left));
    } else {
      matcher.match(left, input(right));
    }
  }

  private void compare(Opcode comparison, Node test, boolean swapped) {
    Value left = expressions.operand(test.argument(0));
    Value right = expressions.operand(test.argument(1));
    code.emit(comparison, swapped ? right : left, swapped ? left : right, onFailure);
  }

  private void testType(Opcode opcode, Node test, boolean provesAtomic) {
    Binding value = input(test.argument(0));
    code.emit(opcode, value.register, onFailure);
    value.knownAtomic |= provesAtomic;
  }

  private void vectorSize(Node test) {
    Register vector = input(test.argument(0)).register;
    Register size = code.newRegister();
    Register unusedCopy = code.newRegister();
    code.emit(Opcode.CALL_BUILTIN, Builtin.VECTOR_SIZE, vector, size, unusedCopy, onFailure);
    matchInteger(test.argument(1), size);
  }

  private void vectorElement(Node test) {
    Binding vector = input(test.argument(0));
    Binding index = input(test.argument(1));
    Register element = code.newRegister();
    code.emit(
        Opcode.CALL_BUILTIN,
        Builtin.VECTOR_ELEMENT,
        vector.register,
        index.register,
        element,
        onFailure);
    index.knownAtomic = true;
    vector.readByIndex = true;
    matcher.match(test.argument(2), bindings.createElement(element, vector, index.register));
  }

  private void matchInteger(Node pattern, Register integer) {
    Binding value = bindings.create(integer);
    value.knownAtomic = true;
    matcher.match(pattern, value);
  }

  private Value integerInput(Node.Variable variable) {
    Binding value = input(variable);
    value.knownAtomic = true;
    return value.register;
  }

  private boolean hasValue(Node term) {
    return term instanceof Node.Variable variable
        ? bindings.find(variable) != null
        : term.isGround();
  }

  private Binding input(Node term) {
    if (term instanceof Node.Variable variable) {
      Binding value = bindings.find(variable);
      if (value == null) {
        throw new SourceError(
            term.position(),
            "the guard needs " + variable.name() + ", which neither head nor guard gives a value");
      }
      return value;
    }
    if (!term.isGround()) {
      throw SourceError.unsupported(term.position(), "building a structure in a guard");
    }
    Binding constant = bindings.create(code.newRegister());
    code.emit(Opcode.PUT_VALUE, new Constant(term), constant.register);
    return constant;
  }
}
