package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.setCdr;

import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Terms;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.syntax.Atoms;

/**
 * The elements of an alpha memory, hashed by some of their fields into semi-static lists.
 *
 * <p>Each list runs from the newest element to the oldest, which lets a join stop early. Removed
 * elements are unlinked by the next walk that meets them, or else by {@link #purge}.
 */
@ListFunction
final class Index {
  private static final int FIRST_BUCKETS = 8;
  private static final int GROWTH = 4;

  final int[] keyFields;
  private @Term long buckets;
  private int mask;

  Index(int[] keyFields, int expectedSize) {
    this.keyFields = keyFields;
    int wanted = Math.max(FIRST_BUCKETS, 2 * Integer.highestOneBit(expectedSize));
    int count = keyFields.length == 0 ? 1 : wanted;
    this.buckets = Vectors.make(count, NIL, ConsKind.SEMI_STATIC);
    this.mask = count - 1;
  }

  /** Adds the newest element of a memory that now holds {@code size}. */
  void add(@Term long element, int size) {
    if (size > mask && keyFields.length > 0) {
      grow();
    }
    int bucket = bucketOf(element);
    Vectors.set(buckets, bucket, cons(element, Vectors.get(buckets, bucket), ConsKind.SEMI_STATIC));
  }

  /**
   * The first cell of the list that holds, among others, the elements with these variables' values.
   */
  @Term
  long first(@Term long values, int[] keyVariables) {
    int hash = 0;
    for (int variable : keyVariables) {
      hash = mix(hash, Vectors.get(values, variable));
    }
    return firstIn(hash & mask);
  }

  /** The first cell of the only list of an index that has no key. */
  @Term
  long first() {
    return firstIn(0);
  }

  /** The next cell whose element is in working memory, or {@code NIL}. */
  static @Term long next(@Term long cell) {
    long next = cdr(cell);
    long live = skipRemoved(next);
    if (live != next) {
      setCdr(cell, live);
    }
    return live;
  }

  /** Unlinks every removed element. */
  void purge() {
    for (int bucket = 0; bucket <= mask; bucket++) {
      long cell = firstIn(bucket);
      while (cell != NIL) {
        cell = next(cell);
      }
    }
  }

  int bucketCount() {
    return mask + 1;
  }

  private @Term long firstIn(int bucket) {
    long first = Vectors.get(buckets, bucket);
    long live = skipRemoved(first);
    if (live != first) {
      Vectors.set(buckets, bucket, live);
    }
    return live;
  }

  private static @Term long skipRemoved(@Term long cells) {
    long cell = cells;
    while (cell != NIL && longValue(Vectors.get(car(cell), Elements.TAG)) < 0) {
      cell = cdr(cell);
    }
    return cell;
  }

  private void grow() {
    long old = buckets;
    int oldCount = mask + 1;
    buckets = Vectors.make(oldCount * GROWTH, NIL, ConsKind.SEMI_STATIC);
    mask = oldCount * GROWTH - 1;
    for (int bucket = 0; bucket < oldCount; bucket++) {
      spread(Vectors.get(old, bucket));
    }
  }

  /** Moves the cells of an old list to the new ones, oldest first so that they keep their order. */
  private void spread(@Term long cells) {
    long oldestFirst = NIL;
    for (long cell = cells; cell != NIL; ) {
      long next = cdr(cell);
      setCdr(cell, oldestFirst);
      oldestFirst = cell;
      cell = next;
    }
    for (long cell = oldestFirst; cell != NIL; ) {
      long next = cdr(cell);
      int bucket = bucketOf(car(cell));
      setCdr(cell, Vectors.get(buckets, bucket));
      Vectors.set(buckets, bucket, cell);
      cell = next;
    }
  }

  private int bucketOf(@Term long element) {
    int hash = 0;
    int length = Vectors.length(element);
    for (int field : keyFields) {
      hash = mix(hash, field < length ? Vectors.get(element, field) : Atoms.UNSET);
    }
    return hash & mask;
  }

  private static int mix(int hash, @Term long value) {
    return 31 * hash + Terms.hash(value);
  }
}
