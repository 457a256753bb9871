package dev.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.Changes;
import dev.clp.internal.ops.Template;

/**
 * Destructive operations: Lisp's {@code nreverse}, {@code nconc}, {@code delete} and their kin. Use
 * the result, since the argument may no longer be the head of the list.
 *
 * <p>They change cells as {@link Clp#setCar} does: a semi-static cell takes a copy of a
 * shorter-lived value, and a static cell throws {@link UnsupportedOperationException}.
 *
 * <p>An operation that throws has changed nothing. But {@link #map} and {@link #removeIf} change a
 * cell after each call of their function, and keep what they had done.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class InPlace {
  private InPlace() {}

  /** Reverses the list by turning its cells round. */
  public static @Term long reverse(@Term long list) {
    throw notWoven("InPlace.reverse");
  }

  /** Makes the last cell of the first list point to the second. */
  public static @Term long append(@Term long first, @Term long second) {
    throw notWoven("InPlace.append");
  }

  /**
   * Changes the element at an index, counting from 0.
   *
   * @throws IndexOutOfBoundsException if the list has no such element
   */
  public static void setNth(@Term long list, int index, @Term long value) {
    throw notWoven("InPlace.setNth");
  }

  /** Unlinks the elements eql to the item. */
  public static @Term long remove(@Term long list, @Term long item) {
    throw notWoven("InPlace.remove");
  }

  /** Unlinks the elements the same as the item. */
  public static @Term long remove(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("InPlace.remove");
  }

  /** Unlinks the elements that pass the test. */
  @ListFunction
  @Template
  public static @Term long removeIf(@Term long list, @NoEscape TermPredicate test) {
    long head = list;
    long kept = NIL;
    long cell = list;
    for (int left = Traversals.length("InPlace.removeIf", list); left > 0 && isCons(cell); left--) {
      if (!test.test(car(cell))) {
        kept = cell;
      } else if (isNil(kept)) {
        head = cdr(cell);
      } else {
        setCdr(kept, cdr(cell));
      }
      cell = cdr(cell);
    }
    return head;
  }

  /** Replaces each element by the function's result for it, and returns the list. */
  @ListFunction
  @Template
  public static @Term long map(@Term long list, @NoEscape TermFunction function) {
    long cell = list;
    for (int left = Traversals.length("InPlace.map", list); left > 0 && isCons(cell); left--) {
      setCar(cell, function.apply(car(cell)));
      cell = cdr(cell);
    }
    return list;
  }

  /**
   * As {@link Sorting#sort(long, TermBiPredicate)}, putting the elements in the list's own cells.
   */
  @ListFunction
  public static @Term long sort(@Term long list, @NoEscape TermBiPredicate before) {
    Changes.setElements(list, Sorting.sort(list, before), Memory.current());
    return list;
  }

  /** As {@link Trees#subst(long, long, long)}, changing the tree's own conses. */
  public static @Term long subst(@Term long tree, @Term long old, @Term long replacement) {
    throw notWoven("InPlace.subst");
  }

  /** As {@link Trees#subst(long, long, long, Equivalence)}, changing the tree's own conses. */
  public static @Term long subst(
      @Term long tree, @Term long old, @Term long replacement, Equivalence test) {
    throw notWoven("InPlace.subst");
  }
}
