package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.Faults;
import dev.clp.internal.ops.ListShapes;

/**
 * The loops behind the functions that call the user's code. They count their steps, since that code
 * may change the list. The weaver turns each recursion here into a loop.
 */
@ListFunction
final class Traversals {
  private Traversals() {}

  static int length(String operation, @Term long list) {
    return ListShapes.properLength(operation, list, Memory.current());
  }

  @ListFunction(tailRecursive = true)
  static @Term long map(@Term long list, int count, @NoEscape TermFunction function) {
    if (count == 0 || !isCons(list)) {
      return NIL;
    }
    return cons(function.apply(car(list)), map(cdr(list), count - 1, function));
  }

  @ListFunction(tailRecursive = true)
  static @Term long zip(
      @Term long first, @Term long second, int count, @NoEscape TermBiFunction function) {
    if (count == 0 || !isCons(first) || !isCons(second)) {
      return NIL;
    }
    return cons(
        function.apply(car(first), car(second)), zip(cdr(first), cdr(second), count - 1, function));
  }

  @ListFunction(tailRecursive = true)
  static @Term long select(
      @Term long list, int count, @NoEscape TermPredicate test, boolean wanted) {
    if (count == 0 || !isCons(list)) {
      return NIL;
    }
    if (test.test(car(list)) != wanted) {
      return select(cdr(list), count - 1, test, wanted);
    }
    return cons(car(list), select(cdr(list), count - 1, test, wanted));
  }

  /** The first tail whose head gives the wanted answer, or nil. It looks no further than that. */
  static @Term long search(
      String operation, @Term long list, @NoEscape TermPredicate test, boolean wanted) {
    long checkpoint = NIL;
    long rest = list;
    for (int steps = 0; !isNil(rest); steps++) {
      if (!isCons(rest) || rest == checkpoint) {
        throw Faults.improperList(operation, list, rest, Memory.current());
      }
      if (test.test(car(rest)) == wanted) {
        return rest;
      }
      // Brent's cycle test.
      if ((steps & (steps - 1)) == 0) {
        checkpoint = rest;
      }
      rest = cdr(rest);
    }
    return NIL;
  }
}
