package dev.clp.benchmarks.lists;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.isNil;
import static dev.clp.benchmarks.lists.BranchRecord.key;
import static dev.clp.benchmarks.lists.BranchRecord.left;
import static dev.clp.benchmarks.lists.BranchRecord.make;
import static dev.clp.benchmarks.lists.BranchRecord.red;
import static dev.clp.benchmarks.lists.BranchRecord.right;

import dev.clp.ListFunction;
import dev.clp.ListRecord;
import dev.clp.Term;

/**
 * Inserts random keys in a persistent tree, balanced as in Okasaki, "Red-Black Trees in a
 * Functional Setting". Each insertion copies a path, so the live nodes keep changing.
 */
@ListFunction
final class RedBlackTree {
  @ListRecord("branch")
  interface Branch {
    boolean red();

    @Term
    long left();

    int key();

    @Term
    long right();
  }

  private RedBlackTree() {}

  static long onClp(int size) {
    long tree = NIL;
    int key = Keys.FIRST;
    for (int inserted = 0; inserted < size; inserted++) {
      key = Keys.next(key);
      tree = blacken(insert(tree, key));
    }
    return checksum(tree, 0, 0);
  }

  private static @Term long insert(@Term long tree, int key) {
    if (isNil(tree)) {
      return make(true, NIL, key, NIL);
    }
    if (key < key(tree)) {
      return balanceLeft(red(tree), insert(left(tree), key), key(tree), right(tree));
    }
    if (key > key(tree)) {
      return balanceRight(red(tree), left(tree), key(tree), insert(right(tree), key));
    }
    return tree;
  }

  private static @Term long balanceLeft(boolean red, @Term long left, int key, @Term long right) {
    if (!red && red(left)) {
      long outer = left(left);
      if (isRed(outer)) {
        return make(true, blacken(outer), key(left), make(false, right(left), key, right));
      }
      long inner = right(left);
      if (isRed(inner)) {
        long smaller = make(false, outer, key(left), left(inner));
        return make(true, smaller, key(inner), make(false, right(inner), key, right));
      }
    }
    return make(red, left, key, right);
  }

  private static @Term long balanceRight(boolean red, @Term long left, int key, @Term long right) {
    if (!red && red(right)) {
      long outer = right(right);
      if (isRed(outer)) {
        return make(true, make(false, left, key, left(right)), key(right), blacken(outer));
      }
      long inner = left(right);
      if (isRed(inner)) {
        long larger = make(false, right(inner), key(right), outer);
        return make(true, make(false, left, key, left(inner)), key(inner), larger);
      }
    }
    return make(red, left, key, right);
  }

  private static boolean isRed(@Term long tree) {
    return !isNil(tree) && red(tree);
  }

  private static @Term long blacken(@Term long tree) {
    return red(tree) ? make(false, left(tree), key(tree), right(tree)) : tree;
  }

  /** Of the keys in order and their depths, so that it tells the shape too. */
  private static int checksum(@Term long tree, int depth, int sum) {
    if (isNil(tree)) {
      return sum;
    }
    int before = checksum(left(tree), depth + 1, sum);
    return checksum(right(tree), depth + 1, Keys.mix(before, key(tree) + depth));
  }
}
