package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Lists as sets, in expected linear time. Elements are compared by {@link Terms#eql} unless a test
 * is given, and keep the order they had. As in Common Lisp, an element that occurs twice in one
 * argument may occur twice in the result.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Sets {
  private Sets() {}

  /** Returns the list if it has the item, and otherwise the list with the item in front. */
  public static @Term long adjoin(@Term long list, @Term long item) {
    throw notWoven("Sets.adjoin");
  }

  /** As {@link #adjoin(long, long)}, with another test. */
  public static @Term long adjoin(@Term long list, @Term long item, Equivalence test) {
    throw notWoven("Sets.adjoin");
  }

  /** Returns a new list of the first list's elements, then those of the second that it lacks. */
  public static @Term long union(@Term long first, @Term long second) {
    throw notWoven("Sets.union");
  }

  /** As {@link #union(long, long)}, with another test. */
  public static @Term long union(@Term long first, @Term long second, Equivalence test) {
    throw notWoven("Sets.union");
  }

  /** Returns a new list of the first list's elements that are in the second. */
  public static @Term long intersection(@Term long first, @Term long second) {
    throw notWoven("Sets.intersection");
  }

  /** As {@link #intersection(long, long)}, with another test. */
  public static @Term long intersection(@Term long first, @Term long second, Equivalence test) {
    throw notWoven("Sets.intersection");
  }

  /** Returns a new list of the first list's elements that are not in the second. */
  public static @Term long difference(@Term long first, @Term long second) {
    throw notWoven("Sets.difference");
  }

  /** As {@link #difference(long, long)}, with another test. */
  public static @Term long difference(@Term long first, @Term long second, Equivalence test) {
    throw notWoven("Sets.difference");
  }

  /** Returns a new list of the elements that are in one list only, the first list's first. */
  public static @Term long exclusiveOr(@Term long first, @Term long second) {
    throw notWoven("Sets.exclusiveOr");
  }

  /** As {@link #exclusiveOr(long, long)}, with another test. */
  public static @Term long exclusiveOr(@Term long first, @Term long second, Equivalence test) {
    throw notWoven("Sets.exclusiveOr");
  }

  /** Returns whether every element of the first list is in the second. */
  public static boolean isSubset(@Term long first, @Term long second) {
    throw notWoven("Sets.isSubset");
  }

  /** As {@link #isSubset(long, long)}, with another test. */
  public static boolean isSubset(@Term long first, @Term long second, Equivalence test) {
    throw notWoven("Sets.isSubset");
  }

  /** Returns a new list with each element once. As in Common Lisp, the last occurrence stays. */
  public static @Term long removeDuplicates(@Term long list) {
    throw notWoven("Sets.removeDuplicates");
  }

  /** As {@link #removeDuplicates(long)}, with another test. */
  public static @Term long removeDuplicates(@Term long list, Equivalence test) {
    throw notWoven("Sets.removeDuplicates");
  }
}
