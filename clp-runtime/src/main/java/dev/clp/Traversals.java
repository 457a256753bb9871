package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.ops.Template;

/**
 * The loops behind the functions that call the user's code. They count their steps, since that code
 * may change the list. The weaver turns each recursion here into a loop.
 */
@ListFunction
@SuppressWarnings("DoNotCallSuggester")
final class Traversals {
  private Traversals() {}

  /** The length of a list that ends in nil; any other term is an error of the named operation. */
  static int length(String operation, @Term long list) {
    throw notWoven(operation);
  }

  /** One step of a walk that must notice a dotted or circular list. Returns the next checkpoint. */
  static @Term long check(
      String operation, @Term long list, @Term long rest, int count, @Term long checkpoint) {
    throw notWoven(operation);
  }

  /** A list of a vector's elements in the given order. */
  static @Term long arrange(@Term long elements, int[] indices) {
    throw notWoven("Sorting.sort");
  }

  @ListFunction(tailRecursive = true)
  @Template
  static @Term long map(@Term long list, int count, @NoEscape TermFunction function) {
    if (count == 0 || !isCons(list)) {
      return NIL;
    }
    return cons(function.apply(car(list)), map(cdr(list), count - 1, function));
  }

  @ListFunction(tailRecursive = true)
  @Template
  static @Term long zip(
      @Term long first, @Term long second, int count, @NoEscape TermBiFunction function) {
    if (count == 0 || !isCons(first) || !isCons(second)) {
      return NIL;
    }
    return cons(
        function.apply(car(first), car(second)), zip(cdr(first), cdr(second), count - 1, function));
  }

  @ListFunction(tailRecursive = true)
  @Template
  static @Term long select(
      @Term long list, int count, boolean wanted, @NoEscape TermPredicate test) {
    if (count == 0 || !isCons(list)) {
      return NIL;
    }
    if (test.test(car(list)) != wanted) {
      return select(cdr(list), count - 1, wanted, test);
    }
    return cons(car(list), select(cdr(list), count - 1, wanted, test));
  }

  /** The first tail whose head gives the wanted answer, or nil. It looks no further than that. */
  @Template
  static @Term long search(
      String operation, @Term long list, boolean wanted, @NoEscape TermPredicate test) {
    long checkpoint = NIL;
    long rest = list;
    for (int steps = 0; !isNil(rest); steps++) {
      checkpoint = check(operation, list, rest, steps, checkpoint);
      if (test.test(car(rest)) == wanted) {
        return rest;
      }

      rest = cdr(rest);
    }
    return NIL;
  }
}
