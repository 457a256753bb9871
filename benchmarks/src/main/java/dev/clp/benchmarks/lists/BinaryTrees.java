package dev.clp.benchmarks.lists;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Term;
import org.jspecify.annotations.Nullable;

/** Builds and walks trees of many sizes while one large tree stays alive, after Boehm's GCBench. */
final class BinaryTrees {
  private static final int MIN_DEPTH = 4;

  private record Node(@Nullable Node left, @Nullable Node right) {}

  private BinaryTrees() {}

  @ListFunction
  static long onClp(int maxDepth) {
    long nodes = count(build(maxDepth + 1));
    long longLived = build(maxDepth);
    for (int depth = MIN_DEPTH; depth <= maxDepth; depth += 4) {
      for (int trees = 1 << (maxDepth - depth + MIN_DEPTH); trees > 0; trees--) {
        nodes += count(build(depth));
      }
    }
    return nodes + count(longLived);
  }

  static long onPlainJava(int maxDepth) {
    long nodes = plainCount(plainBuild(maxDepth + 1));
    Node longLived = plainBuild(maxDepth);
    for (int depth = MIN_DEPTH; depth <= maxDepth; depth += 4) {
      for (int trees = 1 << (maxDepth - depth + MIN_DEPTH); trees > 0; trees--) {
        nodes += plainCount(plainBuild(depth));
      }
    }
    return nodes + plainCount(longLived);
  }

  @ListFunction
  private static @Term long build(int depth) {
    return depth == 0 ? cons(NIL, NIL) : cons(build(depth - 1), build(depth - 1));
  }

  @ListFunction
  private static int count(@Term long tree) {
    return isNil(tree) ? 0 : 1 + count(car(tree)) + count(cdr(tree));
  }

  private static Node plainBuild(int depth) {
    return depth == 0
        ? new Node(null, null)
        : new Node(plainBuild(depth - 1), plainBuild(depth - 1));
  }

  private static int plainCount(@Nullable Node tree) {
    return tree == null ? 0 : 1 + plainCount(tree.left()) + plainCount(tree.right());
  }
}
