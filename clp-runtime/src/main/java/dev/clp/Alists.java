package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;

/**
 * Association lists: lists of {@code (key . value)} pairs, in which the first pair with a key hides
 * later ones. As in Common Lisp, {@code NIL} in place of a pair is skipped.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Alists {
  private Alists() {}

  /** Returns the list with a new pair in front. */
  public static @Term long acons(@Term long alist, @Term long key, @Term long value) {
    throw notWoven("Alists.acons");
  }

  /**
   * Returns a new association list of keys and values, in their order.
   *
   * @throws IllegalArgumentException if the lists differ in length
   */
  public static @Term long pairlis(@Term long keys, @Term long values) {
    throw notWoven("Alists.pairlis");
  }

  /** Returns the first pair whose key is eql to this one, or {@code NIL}. */
  public static @Term long assoc(@Term long alist, @Term long key) {
    throw notWoven("Alists.assoc");
  }

  /** Returns the first pair whose key is the same as this one, or {@code NIL}. */
  public static @Term long assoc(@Term long alist, @Term long key, Equivalence test) {
    throw notWoven("Alists.assoc");
  }

  /** Returns the first pair whose value is eql to this one, or {@code NIL}. */
  public static @Term long rassoc(@Term long alist, @Term long value) {
    throw notWoven("Alists.rassoc");
  }

  /** Returns the first pair whose value is the same as this one, or {@code NIL}. */
  public static @Term long rassoc(@Term long alist, @Term long value, Equivalence test) {
    throw notWoven("Alists.rassoc");
  }

  /** Returns a new list without the pairs whose key is eql to this one. */
  public static @Term long removeKey(@Term long alist, @Term long key) {
    throw notWoven("Alists.removeKey");
  }

  /** Returns a new list without the pairs whose key is the same as this one. */
  public static @Term long removeKey(@Term long alist, @Term long key, Equivalence test) {
    throw notWoven("Alists.removeKey");
  }

  /** Returns a new list of new pairs with the same keys and values. */
  public static @Term long copyAlist(@Term long alist) {
    throw notWoven("Alists.copyAlist");
  }
}
