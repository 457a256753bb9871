package dev.clp.kl1.compiler;

import dev.clp.kl1.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what is legal in a clause as written, but probably not meant. */
final class ClauseWarnings {
  private ClauseWarnings() {}

  /** {@code X <= 3} is a macro for argument pairs, and in a test waits for X to be a list. */
  static void ofMistypedComparisons(Node clause, Node head, Node guard, List<String> warnings) {
    Map<String, Integer> pairs = new HashMap<>();
    ArgumentPairs.countUses(head, pairs);
    List<Node> tests = new ArrayList<>(List.of(guard));
    clause.forEachSubterm(
        node -> {
          if (node.is("->", 2)) {
            tests.add(node.argument(0));
          }
        });
    for (Node test : tests) {
      test.forEachSubterm(
          node -> {
            if (node.is("<=", 2)
                && node.argument(0) instanceof Node.Variable left
                && !pairs.containsKey(left.name())) {
              String advice = "<= takes an element from a list; the comparison is =<";
              warnings.add(node.position() + ": warning: " + advice);
            }
          });
    }
  }

  /** A pair that only the head names is no mistake: it passes through. */
  static void ofSingletons(Node clause, Node head, List<String> warnings) {
    Map<String, Integer> counts = new HashMap<>();
    Goals.countVariables(clause, counts);
    ArgumentPairs.countUses(head, counts);
    clause.forEachSubterm(
        node -> {
          if (node instanceof Node.Variable variable
              && !variable.name().startsWith("_")
              && counts.getOrDefault(variable.name(), 0) == 1) {
            String name = variable.name();
            String advice = " occurs only once; call it _" + name + " if that is meant";
            warnings.add(variable.position() + ": warning: " + name + advice);
          }
        });
  }
}
