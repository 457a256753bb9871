package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.ListShapes;

/**
 * Operations on whole lists. Each throws {@link TermTypeException} for a list that is dotted or
 * circular, and works on any length.
 */
@ListFunction
public final class Lists {
  private Lists() {}

  /** Returns the number of elements. */
  public static int length(@Term long list) {
    return ListShapes.properLength("length", list, Memory.current());
  }

  /** Returns a new list of the elements in the opposite order. */
  public static @Term long reverse(@Term long list) {
    long reversed = NIL;
    long rest = list;
    for (int left = ListShapes.properLength("reverse", list, Memory.current()); left > 0; left--) {
      reversed = cons(car(rest), reversed);
      rest = cdr(rest);
    }
    return reversed;
  }

  /** Returns a copy of the first list whose last cell points to the second, which is not copied. */
  public static @Term long append(@Term long first, @Term long second) {
    ListShapes.properLength("append", first, Memory.current());
    return copyOnto(first, second);
  }

  /**
   * Returns a new list of the function's results, calling it from the first element to the last.
   */
  public static @Term long map(@Term long list, @NoEscape TermFunction function) {
    ListShapes.properLength("map", list, Memory.current());
    return mapEach(list, function);
  }

  // The weaver turns these two into loops.

  private static @Term long copyOnto(@Term long list, @Term long tail) {
    return isNil(list) ? tail : cons(car(list), copyOnto(cdr(list), tail));
  }

  private static @Term long mapEach(@Term long list, @NoEscape TermFunction function) {
    return isCons(list) ? cons(function.apply(car(list)), mapEach(cdr(list), function)) : NIL;
  }
}
