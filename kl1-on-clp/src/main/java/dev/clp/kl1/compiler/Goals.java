package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Terms seen as heads and goals. */
final class Goals {
  private Goals() {}

  /** The predicate that a head or an unqualified goal names. */
  static PredicateId predicateOf(String module, Node goal) {
    if (goal instanceof Node.Atom atom) {
      return new PredicateId(module, atom.name(), 0);
    }
    if (goal instanceof Node.Structure structure && structure.shape() == Node.Shape.FUNCTOR) {
      return new PredicateId(module, structure.name(), structure.arity());
    }
    throw new SourceError(goal.position(), "a head or goal must be an atom or a functor");
  }

  static boolean isCallable(Node term) {
    return term instanceof Node.Atom
        || (term instanceof Node.Structure structure && structure.shape() == Node.Shape.FUNCTOR);
  }

  /** A goal's name and arity, as in {@code add/3}. */
  static String indicatorOf(Node goal) {
    PredicateId id = predicateOf("", goal);
    return id.name() + "/" + id.arity();
  }

  static Node binary(String name, Node left, Node right) {
    return Node.Structure.functor(left.position(), name, List.of(left, right));
  }

  /** An atom if there are no arguments, or else a functor. */
  static Node of(Position position, String name, List<Node> arguments) {
    return arguments.isEmpty()
        ? new Node.Atom(position, name)
        : Node.Structure.functor(position, name, arguments);
  }

  static Node replaceVariables(Node term, Function<Node.Variable, Node> replacement) {
    return TermFold.<Node>fold(
        term,
        node -> !node.isGround(),
        (node, arguments) -> {
          if (node instanceof Node.Structure structure && !node.isGround()) {
            return structure.withArguments(arguments);
          }
          return node instanceof Node.Variable variable ? replacement.apply(variable) : node;
        });
  }

  /** Counts the occurrences of each named variable. */
  static void countVariables(Node term, Map<String, Integer> counts) {
    term.forEachSubterm(
        node -> {
          if (node instanceof Node.Variable variable && !variable.isAnonymous()) {
            counts.merge(variable.name(), 1, Integer::sum);
          }
        });
  }

  /** The operands of a term that is built from one infix operator, left to right. */
  static List<Node> operands(String operator, Node term) {
    List<Node> operands = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Node next = pending.pop();
      if (next.is(operator, 2)) {
        pending.push(next.argument(1));
        pending.push(next.argument(0));
      } else {
        operands.add(next);
      }
    }
    return operands;
  }

  /** The goals of a conjunction, without any {@code true}. */
  static List<Node> conjuncts(Node conjunction) {
    List<Node> goals = operands(",", conjunction);
    goals.removeIf(goal -> goal.is("true", 0));
    return goals;
  }
}
