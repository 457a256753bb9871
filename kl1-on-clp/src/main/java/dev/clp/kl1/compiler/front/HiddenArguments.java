package dev.clp.kl1.compiler.front;

import dev.clp.kl1.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dialect's shorthand for arguments that are threaded through one clause. Give it the head and
 * then each goal, in source order. Where a method takes a list of goals, it appends those that must
 * come before its result.
 */
public interface HiddenArguments {
  /** The tests of a guard, without any marks that exempt them from hidden arguments. */
  default List<Node> testsOf(List<Node> guard) {
    return guard;
  }

  /** The goals of a body, where each that is exempt has a mark of its own. */
  default List<Node> goalsOf(List<Node> body) {
    return body;
  }

  /** The goal within such a mark, or null if there is no mark. */
  default @Nullable Node exemptGoalIn(Node goal) {
    return null;
  }

  Node expandHead(Node head);

  Node expandTest(Node test, List<Node> before);

  /**
   * Expands a body goal that has no module or pragma.
   *
   * @param isCall whether it calls a predicate, rather than a built-in
   * @param isExempt whether it stood in such a mark
   */
  Node expandGoal(Node goal, boolean isCall, boolean isExempt, List<Node> before);

  /** Replaces each mention of a hidden argument by its current value. */
  Node expandTerm(Node term, List<Node> before);

  /** The unifications that hand the head's arguments back. Ask after the last goal. */
  List<Node> closingGoals();
}
