package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import java.util.List;

/**
 * A dialect's shorthand for arguments that are threaded through one clause. Give it the head and
 * then each goal, in source order. Where a method takes a list of goals, it appends those that must
 * come before its result.
 */
interface HiddenArguments {
  Node expandHead(Node head);

  Node expandTest(Node test, List<Node> before);

  /**
   * Expands a body goal that has no module or pragma.
   *
   * @param isCall whether it calls a predicate, rather than a built-in
   * @param isBraced whether it stood in PDSS's double braces
   */
  Node expandGoal(Node goal, boolean isCall, boolean isBraced, List<Node> before);

  /** Replaces each mention of a hidden argument by its current value. */
  Node expandTerm(Node term, List<Node> before);

  /** The unifications that hand the head's arguments back. Ask after the last goal. */
  List<Node> closingGoals();
}
