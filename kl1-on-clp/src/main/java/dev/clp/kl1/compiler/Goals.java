package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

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

  /** A goal's name and arity, as in {@code add/3}. */
  static String indicatorOf(Node goal) {
    PredicateId id = predicateOf("", goal);
    return id.name() + "/" + id.arity();
  }

  /** The goals of a conjunction, without any {@code true}. */
  static List<Node> conjuncts(Node conjunction) {
    List<Node> goals = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(conjunction));
    while (!pending.isEmpty()) {
      Node goal = pending.pop();
      if (goal.is(",", 2)) {
        pending.push(goal.argument(1));
        pending.push(goal.argument(0));
      } else if (!goal.is("true", 0)) {
        goals.add(goal);
      }
    }
    return goals;
  }
}
