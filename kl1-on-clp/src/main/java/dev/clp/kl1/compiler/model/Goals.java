package dev.clp.kl1.compiler.model;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Terms seen as heads and goals. */
public final class Goals {
  /** The module of the initial goal, and of a file's clauses until it declares one. */
  public static final String DEFAULT_MODULE = "main";

  private static final Set<String> COMPARISONS =
      Set.of(
          "<", ">", "=<", ">=", "=:=", "=\\=", "$<", "$>", "$=<", "$>=", "$=:=", "$=\\=", "@<",
          "@>", "@=<", "@>=", "\\=");

  private Goals() {}

  /** The module of a predicate's unqualified goals. */
  public static String moduleOfGoalsIn(PredicateId predicate) {
    return predicate.equals(Program.START) ? DEFAULT_MODULE : predicate.module();
  }

  /** The predicate that a head or an unqualified goal names. */
  public static PredicateId predicateOf(String module, Node goal) {
    if (goal instanceof Node.Atom atom) {
      return new PredicateId(module, atom.name(), 0);
    }
    if (goal instanceof Node.Structure structure && structure.shape() == Node.Shape.FUNCTOR) {
      return new PredicateId(module, structure.name(), structure.arity());
    }
    throw goal.error("a head or goal must be an atom or a functor");
  }

  public static boolean isCallable(Node term) {
    return term instanceof Node.Atom
        || (term instanceof Node.Structure structure && structure.shape() == Node.Shape.FUNCTOR);
  }

  /** Whether a goal is written as {@code module:Goal}. */
  public static boolean isIn(String module, Node goal) {
    return goal.is(":", 2) && goal.argument(0).is(module, 0);
  }

  public static boolean isComparison(Node goal) {
    return goal instanceof Structure test && test.arity() == 2 && COMPARISONS.contains(test.name());
  }

  public static SourceError inlineC(Node where) {
    return where.error(
        "inline C cannot run here; write it in KL1, or as a predicate in Java with the Java API");
  }

  /** A goal's name and arity, as in {@code add/3}. */
  public static String indicatorOf(Node goal) {
    PredicateId id = predicateOf("", goal);
    return id.name() + "/" + id.arity();
  }

  public static Node binary(String name, Node left, Node right) {
    return Node.Structure.functor(left.position(), name, List.of(left, right));
  }

  /** An atom if there are no arguments, or else a functor. */
  public static Node of(Position position, String name, List<Node> arguments) {
    return arguments.isEmpty()
        ? new Node.Atom(position, name)
        : Node.Structure.functor(position, name, arguments);
  }

  public static Node replaceVariables(Node term, Function<Node.Variable, Node> replacement) {
    return TermFold.rewrite(
        term,
        node -> !node.isGround(),
        node -> node instanceof Node.Variable variable ? replacement.apply(variable) : node);
  }

  /** Counts the occurrences of each named variable. */
  public static void countVariables(Node term, Map<String, Integer> counts) {
    for (Node.Variable variable : term.variables()) {
      if (!variable.isAnonymous()) {
        counts.merge(variable.name(), 1, Integer::sum);
      }
    }
  }

  /** The operands of a term that is built from one infix operator, left to right. */
  public static List<Node> operands(String operator, Node term) {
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
  public static List<Node> conjuncts(Node conjunction) {
    List<Node> goals = operands(",", conjunction);
    goals.removeIf(goal -> goal.is("true", 0));
    return goals;
  }
}
