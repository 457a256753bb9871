package dev.clp.model;

import dev.clp.ConsKind;
import java.util.IdentityHashMap;

/** A cons, vector or string as a plain object. Integers are Longs, and nil is null. */
final class Node {
  enum Shape {
    CONS,
    VECTOR,
    STRING
  }

  final Shape shape;
  final ConsKind kind;
  final Object[] parts;
  final String text;

  Node(Shape shape, ConsKind kind, String text, Object... parts) {
    this.shape = shape;
    this.kind = shape != Shape.CONS && kind == ConsKind.TEMPORARY ? ConsKind.DYNAMIC : kind;
    this.text = text;
    this.parts = parts;
  }

  /** A new compound, with the parts copied that its kind cannot hold. */
  static Node make(Shape shape, ConsKind kind, Object... parts) {
    IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
    for (int index = 0; index < parts.length; index++) {
      parts[index] = copy(parts[index], kind, false, copies);
    }
    return new Node(shape, kind, null, parts);
  }

  static Object deepCopy(Object value, ConsKind kind) {
    return copy(value, kind, kind != ConsKind.STATIC, new IdentityHashMap<>());
  }

  /** The conses and vectors that the value reaches. */
  static int size(Object value) {
    IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
    copy(value, ConsKind.DYNAMIC, true, copies);
    return copies.size();
  }

  void set(int index, Object value) {
    parts[index] = copy(value, kind, false, new IdentityHashMap<>());
  }

  private static Object copy(
      Object value, ConsKind kind, boolean deep, IdentityHashMap<Node, Node> copies) {
    if (!(value instanceof Node node)) {
      return value;
    }
    boolean tooShortLived =
        kind.compareTo(ConsKind.SEMI_STATIC) >= 0 && node.kind.compareTo(kind) < 0;
    if (!tooShortLived && (!deep || node.shape == Shape.STRING)) {
      return node;
    }
    Node copy = copies.get(node);
    if (copy == null) {
      copy = new Node(node.shape, kind, node.text, new Object[node.parts.length]);
      copies.put(node, copy);
      for (int index = 0; index < node.parts.length; index++) {
        copy.parts[index] = copy(node.parts[index], kind, deep, copies);
      }
    }
    return copy;
  }
}
