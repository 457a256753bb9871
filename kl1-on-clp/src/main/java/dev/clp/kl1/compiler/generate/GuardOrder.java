package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Hands the tests of one guard to its compiler. They go in source order, except that one whose
 * input a later test produces is put off until then.
 */
final class GuardOrder {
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
  private final List<Test> tests = new ArrayList<>();
  private final Predicate<Node> hasValue;
  private final Function<Node, List<Node>> inputsOf;
  private final Consumer<Node> compiler;

  /**
   * @param hasValue whether a term is known after the tests that have been compiled so far
   * @param inputsOf the terms that a test other than a unification needs
   */
  GuardOrder(
      Predicate<Node> hasValue, Function<Node, List<Node>> inputsOf, Consumer<Node> compiler) {
    this.hasValue = hasValue;
    this.inputsOf = inputsOf;
    this.compiler = compiler;
  }

  void add(Node goal) {
    Test test = new Test(goal);
    tests.add(test);
    if (goal.is("=", 2)) {
      awaitEitherSide(test);
    } else {
      awaitInputs(test);
    }
    if (test.missingInputs <= 0) {
      compileWithDependents(test);
    }
  }

  /** What is left lacks an input for good, and compiling it reports which. */
  void finish() {
    for (Test test : tests) {
      compileWithDependents(test);
    }
  }

  /** Either side will do, as the value that the other side matches. */
  private void awaitEitherSide(Test test) {
    Node goal = test.goal;
    test.missingInputs = hasValue.test(goal.argument(0)) || hasValue.test(goal.argument(1)) ? 0 : 1;
    for (Node side : goal.arguments()) {
      if (side instanceof Node.Variable variable) {
        await(variable, test);
      }
    }
  }

  private void awaitInputs(Test test) {
    for (Node input : inputsOf.apply(test.goal)) {
      for (Node.Variable variable : input.variables()) {
        if (!hasValue.test(variable)) {
          test.missingInputs++;
          await(variable, test);
        }
      }
    }
  }

  private void await(Node.Variable variable, Test test) {
    waitingForVariable.computeIfAbsent(variable.name(), unused -> new ArrayList<>()).add(test);
  }

  private void compileWithDependents(Test first) {
    Deque<Test> ready = new ArrayDeque<>(List.of(first));
    while (!ready.isEmpty()) {
      Test test = ready.remove();
      if (!test.compiled) {
        test.compiled = true;
        compiler.accept(test.goal);
        test.goal.variables().forEach(variable -> release(variable, ready));
      }
    }
  }

  private void release(Node.Variable variable, Deque<Test> ready) {
    if (hasValue.test(variable)) {
      List<Test> waiting = waitingForVariable.remove(variable.name());
      for (Test test : waiting == null ? List.<Test>of() : waiting) {
        if (--test.missingInputs == 0) {
          ready.add(test);
        }
      }
    }
  }
}
