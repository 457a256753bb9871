package dev.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.internal.ops.Faults.notWoven;

import dev.clp.internal.ops.Template;

/**
 * Operations on lists, with Common Lisp's meanings. The list always comes first among the
 * arguments. None changes a cell (see {@link InPlace}), and new cells are dynamic.
 *
 * <p>Each works on any length, and throws {@link TermTypeException} if the part of the list that it
 * must walk is dotted or circular. Functions are called from the first element to the last.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Lists {
  private Lists() {}

  /** Returns the number of elements. */
  public static int length(@Term long list) {
    throw notWoven("Lists.length");
  }

  /** Returns the first element, or {@code NIL} for the empty list. */
  public static @Term long first(@Term long list) {
    throw notWoven("Lists.first");
  }

  /** Returns the second element, or {@code NIL} if there is none. */
  public static @Term long second(@Term long list) {
    throw notWoven("Lists.second");
  }

  /** Returns the third element, or {@code NIL} if there is none. */
  public static @Term long third(@Term long list) {
    throw notWoven("Lists.third");
  }

  /** Returns the fourth element, or {@code NIL} if there is none. */
  public static @Term long fourth(@Term long list) {
    throw notWoven("Lists.fourth");
  }

  /** Returns all but the first element, or {@code NIL} for the empty list. */
  public static @Term long rest(@Term long list) {
    throw notWoven("Lists.rest");
  }

  /** Returns the element at an index, counting from 0, or {@code NIL} past the end. */
  public static @Term long nth(@Term long list, int index) {
    throw notWoven("Lists.nth");
  }

  /** Returns the tail that follows {@code count} elements, or {@code NIL} past the end. */
  public static @Term long nthCdr(@Term long list, int count) {
    throw notWoven("Lists.nthCdr");
  }

  /** Returns the last cons, or {@code NIL} for the empty list. The list may be dotted. */
  public static @Term long last(@Term long list) {
    throw notWoven("Lists.last");
  }

  /** Returns a new list of all but the last element. */
  public static @Term long butLast(@Term long list) {
    throw notWoven("Lists.butLast");
  }

  /**
   * Returns a new list of the elements from index {@code from} up to but not including {@code to}:
   * Lisp's {@code subseq}.
   *
   * @throws IndexOutOfBoundsException if the range is not within the list
   */
  public static @Term long subList(@Term long list, int from, int to) {
    throw notWoven("Lists.subList");
  }

  /** Returns a new list with {@code element} in each of {@code length} places. */
  public static @Term long makeList(int length, @Term long element) {
    throw notWoven("Lists.makeList");
  }

  /** Returns a new list of the integers from {@code from} up to but not including {@code to}. */
  public static @Term long range(int from, int to) {
    throw notWoven("Lists.range");
  }

  /** Returns new conses with the same elements. The list may be dotted. */
  public static @Term long copyList(@Term long list) {
    throw notWoven("Lists.copyList");
  }

  /** Returns a new list of the elements in the opposite order. */
  public static @Term long reverse(@Term long list) {
    throw notWoven("Lists.reverse");
  }

  /**
   * Returns the elements in the opposite order, followed by {@code tail}: Lisp's {@code revappend}.
   */
  public static @Term long reverseOnto(@Term long list, @Term long tail) {
    throw notWoven("Lists.reverseOnto");
  }

  /** Returns a copy of the first list whose last cell points to the second, which is not copied. */
  public static @Term long append(@Term long first, @Term long second) {
    throw notWoven("Lists.append");
  }

  /** Appends the lists of a list. The last is not copied. */
  public static @Term long appendAll(@Term long lists) {
    throw notWoven("Lists.appendAll");
  }

  /** Returns the tail that starts with the first element eql to the item, or {@code NIL}. */
  public static @Term long member(@Term long list, @Term long item) {
    throw notWoven("Lists.member");
  }

  /** Returns the tail that starts with the first element the same as the item, or {@code NIL}. */
  public static @Term long member(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("Lists.member");
  }

  /** Returns the index of the first element eql to the item, or -1. */
  public static int position(@Term long list, @Term long item) {
    throw notWoven("Lists.position");
  }

  /** Returns the index of the first element the same as the item, or -1. */
  public static int position(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("Lists.position");
  }

  /** Returns the number of elements eql to the item. */
  public static int count(@Term long list, @Term long item) {
    throw notWoven("Lists.count");
  }

  /** Returns the number of elements the same as the item. */
  public static int count(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("Lists.count");
  }

  /** Returns a new list without the elements eql to the item. */
  public static @Term long remove(@Term long list, @Term long item) {
    throw notWoven("Lists.remove");
  }

  /** Returns a new list without the elements the same as the item. */
  public static @Term long remove(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("Lists.remove");
  }

  /** Returns a new list with {@code replacement} for each element eql to {@code old}. */
  public static @Term long substitute(@Term long list, @Term long old, @Term long replacement) {
    throw notWoven("Lists.substitute");
  }

  /** Returns a new list with {@code replacement} for each element the same as {@code old}. */
  public static @Term long substitute(
      @Term long list, @Term long old, @Term long replacement, Equivalence test) {
    throw notWoven("Lists.substitute");
  }

  /** Returns a new list of the function's results: Lisp's {@code mapcar}. */
  @ListFunction
  @Template
  public static @Term long map(@Term long list, @NoEscape TermFunction function) {
    return Traversals.map(list, Traversals.length("Lists.map", list), function);
  }

  /** Returns a new list of the function's results for two lists in step, until the shorter ends. */
  @ListFunction
  @Template
  public static @Term long map(
      @Term long first, @Term long second, @NoEscape TermBiFunction function) {
    int count =
        Math.min(Traversals.length("Lists.map", first), Traversals.length("Lists.map", second));
    return Traversals.zip(first, second, count, function);
  }

  /** Appends the lists that the function returns: Lisp's {@code mapcan}, but changing no cell. */
  @ListFunction
  @Template
  public static @Term long flatMap(@Term long list, @NoEscape TermFunction function) {
    return appendAll(Traversals.map(list, Traversals.length("Lists.flatMap", list), function));
  }

  /** Calls the action with each element. */
  @ListFunction
  @Template
  public static void forEach(@Term long list, @NoEscape TermConsumer action) {
    long rest = list;
    for (int left = Traversals.length("Lists.forEach", list); left > 0 && isCons(rest); left--) {
      action.accept(car(rest));
      rest = cdr(rest);
    }
  }

  /** Returns a new list of the elements that pass the test. */
  @ListFunction
  @Template
  public static @Term long filter(@Term long list, @NoEscape TermPredicate test) {
    return Traversals.select(list, Traversals.length("Lists.filter", list), true, test);
  }

  /** Returns a new list of the elements that fail the test. */
  @ListFunction
  @Template
  public static @Term long removeIf(@Term long list, @NoEscape TermPredicate test) {
    return Traversals.select(list, Traversals.length("Lists.removeIf", list), false, test);
  }

  /** Folds from the left: for {@code (a b)}, returns {@code f(f(initial, a), b)}. */
  @ListFunction
  @Template
  public static @Term long fold(
      @Term long list, @Term long initial, @NoEscape TermBiFunction function) {
    long result = initial;
    long rest = list;
    for (int left = Traversals.length("Lists.fold", list); left > 0 && isCons(rest); left--) {
      result = function.apply(result, car(rest));
      rest = cdr(rest);
    }
    return result;
  }

  /** Folds from the right: for {@code (a b)}, returns {@code f(a, f(b, initial))}. */
  @ListFunction
  @Template
  public static @Term long foldRight(
      @Term long list, @Term long initial, @NoEscape TermBiFunction function) {
    Traversals.length("Lists.foldRight", list);
    long result = initial;
    for (long rest = reverse(list); isCons(rest); rest = cdr(rest)) {
      result = function.apply(car(rest), result);
    }
    return result;
  }

  /** Returns whether any element passes the test, stopping at the first that does. */
  @ListFunction
  @Template
  public static boolean some(@Term long list, @NoEscape TermPredicate test) {
    return isCons(Traversals.search("Lists.some", list, true, test));
  }

  /** Returns whether all elements pass the test, stopping at the first that does not. */
  @ListFunction
  @Template
  public static boolean every(@Term long list, @NoEscape TermPredicate test) {
    return isNil(Traversals.search("Lists.every", list, false, test));
  }

  /** Returns the tail that starts with the first element to pass the test, or {@code NIL}. */
  @ListFunction
  @Template
  public static @Term long memberIf(@Term long list, @NoEscape TermPredicate test) {
    return Traversals.search("Lists.memberIf", list, true, test);
  }

  /** Returns the first element to pass the test, or {@code NIL}. */
  @ListFunction
  @Template
  public static @Term long findIf(@Term long list, @NoEscape TermPredicate test) {
    return first(Traversals.search("Lists.findIf", list, true, test));
  }

  /** Returns the number of elements that pass the test. */
  @ListFunction
  @Template
  public static int countIf(@Term long list, @NoEscape TermPredicate test) {
    return length(Traversals.select(list, Traversals.length("Lists.countIf", list), true, test));
  }
}
