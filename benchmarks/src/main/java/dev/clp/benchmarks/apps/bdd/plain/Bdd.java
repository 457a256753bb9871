package dev.clp.benchmarks.apps.bdd.plain;

import java.util.HashMap;
import java.util.Map;

/** Diagrams that share their nodes. */
@SuppressWarnings("ReferenceEquality") // Equal nodes are the same object.
final class Bdd {
  static final int AND = 0;
  static final int OR = 1;

  /** The variable of a leaf, which comes after all others. */
  private static final int LEAF = 9999;

  final Map<Key, Node> unique = new HashMap<>();
  final Map<Key, Node> cache = new HashMap<>();
  final Node zero = new Node(0, LEAF, null, null);
  final Node one = new Node(1, LEAF, null, null);
  int count = 2;

  Node node(int variable, Node low, Node high) {
    return low == high
        ? low
        : unique.computeIfAbsent(
            new Key(variable, low.id(), high.id()), key -> new Node(count++, variable, low, high));
  }

  @SuppressWarnings("NullAway") // A node that tests the top variable is no leaf.
  Node apply(int operator, Node a, Node b) {
    Node neutral = operator == AND ? one : zero;
    Node absorbing = operator == AND ? zero : one;
    if (a == absorbing || b == absorbing) {
      return absorbing;
    }
    if (a == neutral) {
      return b;
    }
    if (b == neutral || a == b) {
      return a;
    }
    Key key = new Key(operator, a.id(), b.id());
    Node result = cache.get(key);
    if (result != null) {
      return result;
    }
    int top = Math.min(a.variable(), b.variable());
    result =
        node(
            top,
            apply(operator, a.variable() == top ? a.low() : a, b.variable() == top ? b.low() : b),
            apply(
                operator, a.variable() == top ? a.high() : a, b.variable() == top ? b.high() : b));
    cache.put(key, result);
    return result;
  }
}
