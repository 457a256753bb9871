package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.list;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.ListShapes;

/**
 * Substitution in, and walks over, trees of conses of any depth. A vector is a leaf. Where Common
 * Lisp has the same function, it has the same meaning, but here the tree comes first.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Trees {
  private Trees() {}

  /**
   * Returns a copy with {@code replacement} for each subtree or leaf that is eql to {@code old}.
   * Time is linear even if the tree has shared parts or cycles, and the result may then have them
   * too.
   */
  public static @Term long subst(@Term long tree, @Term long old, @Term long replacement) {
    throw notWoven("Trees.subst");
  }

  /** As {@link #subst(long, long, long)}, with another test. */
  public static @Term long subst(
      @Term long tree, @Term long old, @Term long replacement, Equivalence test) {
    throw notWoven("Trees.subst");
  }

  /** As {@link #subst(long, long, long)}, for all the pairs of an association list at once. */
  public static @Term long sublis(@Term long tree, @Term long alist) {
    throw notWoven("Trees.sublis");
  }

  /** As {@link #sublis(long, long)}, with another test. */
  public static @Term long sublis(@Term long tree, @Term long alist, Equivalence test) {
    throw notWoven("Trees.sublis");
  }

  /**
   * Returns a copy with {@code replacement} for each subtree or leaf that passes the test.
   *
   * @throws TermTypeException if the tree is circular
   */
  @ListFunction
  public static @Term long substIf(
      @Term long tree, @NoEscape TermPredicate test, @Term long replacement) {
    requireFinite("Trees.substIf", tree);
    return rewrite(tree, test, part -> replacement);
  }

  /**
   * Returns a copy with the function's result for each leaf other than {@code NIL}, from left to
   * right.
   *
   * @throws TermTypeException if the tree is circular
   */
  @ListFunction
  public static @Term long mapLeaves(@Term long tree, @NoEscape TermFunction function) {
    requireFinite("Trees.mapLeaves", tree);
    return rewrite(tree, part -> !Terms.isList(part), function);
  }

  /**
   * Returns a copy in which every cons is new and none is shared. {@link Clp#copy} keeps sharing.
   *
   * @throws TermTypeException if the tree is circular
   */
  public static @Term long copyTree(@Term long tree) {
    throw notWoven("Trees.copyTree");
  }

  /**
   * Returns a new list of the leaves other than {@code NIL}, from left to right.
   *
   * @throws TermTypeException if the tree is circular
   */
  public static @Term long flatten(@Term long tree) {
    throw notWoven("Trees.flatten");
  }

  @ListFunction
  static void requireFinite(String operation, @Term long tree) {
    ListShapes.requireFinite(operation, tree, Memory.current());
  }

  /** Each new cons starts with the original's parts, which are then replaced, car first. */
  @ListFunction
  private static @Term long rewrite(
      @Term long tree, @NoEscape TermPredicate selects, @NoEscape TermFunction replace) {
    long holder = cons(NIL, tree);
    long awaitingCdr = list(holder);
    while (isCons(awaitingCdr)) {
      long cell = car(awaitingCdr);
      awaitingCdr = cdr(awaitingCdr);
      boolean inCar = false;
      for (boolean descends = true; descends; inCar = true) {
        long part = inCar ? car(cell) : cdr(cell);
        descends = false;
        if (selects.test(part)) {
          part = replace.apply(part);
        } else if (isCons(part)) {
          part = cons(car(part), cdr(part));
          awaitingCdr = cons(part, awaitingCdr);
          descends = true;
        }
        if (inCar) {
          setCar(cell, part);
        } else {
          setCdr(cell, part);
        }
        cell = part;
      }
    }
    return cdr(holder);
  }
}
