package dev.clp.kl1.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Computes a result from a term bottom up, left to right, without recursion. */
public final class TermFold {
  private record Frame<R>(Node node, int arity, List<R> results) {}

  private TermFold() {}

  /**
   * Folds a term.
   *
   * @param descend whether to visit a subterm's arguments
   * @param combine from a subterm and its arguments' results (none if not visited) to its own
   */
  public static <R> R fold(
      Node root, Predicate<Node> descend, BiFunction<Node, List<R>, R> combine) {
    Deque<Frame<R>> frames = new ArrayDeque<>();
    frames.push(frame(root, descend));
    while (true) {
      Frame<R> top = frames.element();
      if (top.results().size() < top.arity()) {
        frames.push(frame(top.node().argument(top.results().size()), descend));
        continue;
      }
      R result = combine.apply(top.node(), top.results());
      frames.pop();
      if (frames.isEmpty()) {
        return result;
      }
      frames.element().results().add(result);
    }
  }

  /**
   * Rewrites a term bottom up.
   *
   * @param rule gives what replaces a subterm whose arguments, if visited, have been rewritten
   */
  public static Node rewrite(Node root, Predicate<Node> descend, UnaryOperator<Node> rule) {
    return TermFold.<Node>fold(
        root,
        descend,
        (node, arguments) ->
            rule.apply(
                arguments.isEmpty() ? node : ((Node.Structure) node).withArguments(arguments)));
  }

  private static <R> Frame<R> frame(Node node, Predicate<Node> descend) {
    return new Frame<>(node, descend.test(node) ? node.arguments().size() : 0, new ArrayList<>());
  }
}
