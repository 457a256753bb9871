package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.longValue;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Elements;

/**
 * The entries that wait to fire, as a pairing heap of dynamic vectors:
 *
 * <pre>
 * #(child sibling production specificity seed-slot key... element...)
 * </pre>
 *
 * <p>An entry whose seed slot is {@link #COMPLETE} is an instantiation. Any other is a
 * <i>remainder</i>: it stands for the matches, not yet sought, that the element in that slot has
 * below the instantiation that the entry otherwise equals. The order is total, so copies of an
 * instantiation come out together.
 */
@ListFunction
public final class Agenda {
  static final int COMPLETE = -1;

  private static final int CHILD = 0;
  private static final int SIBLING = 1;
  private static final int PRODUCTION = 2;
  private static final int SPECIFICITY = 3;
  private static final int SEED_SLOT = 4;
  private static final int KEY = 5;

  private @Term long first = NIL;
  int size;

  /** Returns an instantiation of the leading elements of a vector. */
  static @Term long instantiation(Production production, long[] key, @Term long elements) {
    int count = production.positives.length;
    long entry = Vectors.make(KEY + 2 * count, NIL);
    Vectors.set(entry, PRODUCTION, production.number);
    Vectors.set(entry, SPECIFICITY, production.rule.specificity);
    Vectors.set(entry, SEED_SLOT, COMPLETE);
    for (int slot = 0; slot < count; slot++) {
      Vectors.set(entry, KEY + slot, integer(key[slot]));
      Vectors.set(entry, KEY + count + slot, Vectors.get(elements, slot));
    }
    return entry;
  }

  static @Term long remainderBelow(@Term long instantiation, int seedSlot) {
    long entry = Vectors.make(Vectors.length(instantiation), NIL);
    for (int index = PRODUCTION; index < Vectors.length(entry); index++) {
      Vectors.set(entry, index, Vectors.get(instantiation, index));
    }
    Vectors.set(entry, SEED_SLOT, seedSlot);
    return entry;
  }

  static int production(@Term long entry) {
    return intValue(Vectors.get(entry, PRODUCTION));
  }

  static int seedSlot(@Term long entry) {
    return intValue(Vectors.get(entry, SEED_SLOT));
  }

  static int elementCount(@Term long entry) {
    return (Vectors.length(entry) - KEY) / 2;
  }

  static @Term long element(@Term long entry, int slot) {
    return Vectors.get(entry, KEY + elementCount(entry) + slot);
  }

  /** Returns a new vector of the given length that starts with the entry's elements. */
  public static @Term long elements(@Term long entry, int length) {
    long elements = Vectors.make(length, NIL);
    int count = elementCount(entry);
    for (int slot = 0; slot < count; slot++) {
      Vectors.set(elements, slot, Vectors.get(entry, KEY + count + slot));
    }
    return elements;
  }

  /** Whether an element that the entry cannot do without has been removed. */
  static boolean hasLostElement(@Term long entry) {
    int seedSlot = seedSlot(entry);
    int from = seedSlot == COMPLETE ? 0 : seedSlot;
    int to = seedSlot == COMPLETE ? elementCount(entry) : seedSlot + 1;
    for (int slot = from; slot < to; slot++) {
      if (signedTag(entry, slot) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether every instantiation of the entry's production with this key comes after the entry. */
  static boolean outranks(@Term long entry, long[] key) {
    int count = elementCount(entry);
    for (int index = 0; index < count; index++) {
      long own = longValue(Vectors.get(entry, KEY + index));
      if (own != key[index]) {
        return own > key[index];
      }
    }
    return false;
  }

  /** Negative if the left entry comes first, and 0 only for copies. */
  static int compare(@Term long left, @Term long right) {
    int leftCount = elementCount(left);
    int rightCount = elementCount(right);
    int end = KEY + (leftCount < rightCount ? leftCount : rightCount);
    for (int index = KEY; index < end; index++) {
      if (Vectors.get(left, index) != Vectors.get(right, index)) {
        return greaterFirst(left, right, index);
      }
    }
    return leftCount != rightCount ? rightCount - leftCount : breakTie(left, right);
  }

  private static int breakTie(@Term long left, @Term long right) {
    if (Vectors.get(left, SPECIFICITY) != Vectors.get(right, SPECIFICITY)) {
      return greaterFirst(left, right, SPECIFICITY);
    }
    if (production(left) != production(right)) {
      return production(left) - production(right);
    }
    for (int slot = 0; slot < elementCount(left); slot++) {
      if (element(left, slot) != element(right, slot)) {
        return Math.abs(signedTag(left, slot)) < Math.abs(signedTag(right, slot)) ? -1 : 1;
      }
    }
    return seedSlot(left) - seedSlot(right);
  }

  private static int greaterFirst(@Term long left, @Term long right, int index) {
    return longValue(Vectors.get(left, index)) > longValue(Vectors.get(right, index)) ? -1 : 1;
  }

  private static long signedTag(@Term long entry, int slot) {
    return longValue(Vectors.get(element(entry, slot), Elements.TAG));
  }

  void add(@Term long entry) {
    first = meld(first, entry);
    size++;
  }

  /**
   * Removes the first entry with all its copies and returns it, or {@code NIL} if there is none.
   */
  @Term
  long take() {
    long taken = first;
    long next = taken;
    while (next != NIL && (next == taken || compare(next, taken) == 0)) {
      next = meldChildren(next);
      size--;
    }
    first = next;
    return taken;
  }

  private static @Term long meldChildren(@Term long parent) {
    long pairs = NIL;
    long child = Vectors.get(parent, CHILD);
    Vectors.set(parent, CHILD, NIL);
    while (child != NIL) {
      long second = Vectors.get(child, SIBLING);
      long third = second == NIL ? NIL : Vectors.get(second, SIBLING);
      long pair = meld(second, child);
      Vectors.set(pair, SIBLING, pairs);
      pairs = pair;
      child = third;
    }
    long root = NIL;
    while (pairs != NIL) {
      long pair = pairs;
      pairs = Vectors.get(pair, SIBLING);
      Vectors.set(pair, SIBLING, NIL);
      root = meld(root, pair);
    }
    return root;
  }

  private static @Term long meld(@Term long heapOrNil, @Term long heap) {
    if (heapOrNil == NIL) {
      return heap;
    }
    boolean keepsRoot = compare(heapOrNil, heap) <= 0;
    long parent = keepsRoot ? heapOrNil : heap;
    long child = keepsRoot ? heap : heapOrNil;
    Vectors.set(child, SIBLING, Vectors.get(parent, CHILD));
    Vectors.set(parent, CHILD, child);
    return parent;
  }
}
