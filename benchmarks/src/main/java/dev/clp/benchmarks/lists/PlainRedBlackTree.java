package dev.clp.benchmarks.lists;

import org.jspecify.annotations.Nullable;

/** {@link RedBlackTree} on plain Java objects. */
final class PlainRedBlackTree {
  private record Node(boolean red, @Nullable Node left, int key, @Nullable Node right) {}

  private PlainRedBlackTree() {}

  static long onPlainJava(int size) {
    Node tree = null;
    int key = Keys.FIRST;
    for (int inserted = 0; inserted < size; inserted++) {
      key = Keys.next(key);
      tree = blacken(insert(tree, key));
    }
    return checksum(tree, 0, 0);
  }

  private static Node insert(@Nullable Node tree, int key) {
    if (tree == null) {
      return new Node(true, null, key, null);
    }
    if (key < tree.key) {
      return balanceLeft(tree.red, insert(tree.left, key), tree.key, tree.right);
    }
    if (key > tree.key) {
      return balanceRight(tree.red, tree.left, tree.key, insert(tree.right, key));
    }
    return tree;
  }

  private static Node balanceLeft(boolean red, Node left, int key, @Nullable Node right) {
    if (!red && left.red) {
      Node outer = left.left;
      if (outer != null && outer.red) {
        return new Node(true, blacken(outer), left.key, new Node(false, left.right, key, right));
      }
      Node inner = left.right;
      if (inner != null && inner.red) {
        Node smaller = new Node(false, outer, left.key, inner.left);
        return new Node(true, smaller, inner.key, new Node(false, inner.right, key, right));
      }
    }
    return new Node(red, left, key, right);
  }

  private static Node balanceRight(boolean red, @Nullable Node left, int key, Node right) {
    if (!red && right.red) {
      Node outer = right.right;
      if (outer != null && outer.red) {
        return new Node(true, new Node(false, left, key, right.left), right.key, blacken(outer));
      }
      Node inner = right.left;
      if (inner != null && inner.red) {
        Node larger = new Node(false, inner.right, right.key, outer);
        return new Node(true, new Node(false, left, key, inner.left), inner.key, larger);
      }
    }
    return new Node(red, left, key, right);
  }

  private static Node blacken(Node tree) {
    return tree.red ? new Node(false, tree.left, tree.key, tree.right) : tree;
  }

  private static int checksum(@Nullable Node tree, int depth, int sum) {
    if (tree == null) {
      return sum;
    }
    int before = checksum(tree.left, depth + 1, sum);
    return checksum(tree.right, depth + 1, Keys.mix(before, tree.key + depth));
  }
}
