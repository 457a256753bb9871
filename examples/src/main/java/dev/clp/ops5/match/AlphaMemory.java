package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.ops5.compile.FieldTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements that pass some tests of their own. Conditions with the same tests share one. */
@ListFunction
final class AlphaMemory {

  private static final int PURGE_SLACK = 64;

  final String signature;
  final @Nullable String className;

  /** The conditions that this memory serves. */
  final List<Trigger> triggers = new ArrayList<>();

  /** How many of them are negated, and so care about removals. */
  int negatedTriggers;

  /** Whether it is queued for the matcher, which has yet to see some change. */
  boolean isChanged;

  int size;

  /** No element here is newer than this. */
  long newestTag;

  private final FieldTest[] tests;
  private final Index all = new Index(new int[0], 0);
  private Index[] indexes = {all};
  private int removalsSincePurge;
  private @Term long unseenRemovals = NIL;

  AlphaMemory(String signature, List<FieldTest> allTests) {
    this.signature = signature;
    this.className = allTests.isEmpty() ? null : allTests.get(0).className();
    // Working memory offers an element only to the memories of its class.
    int first = className == null ? 0 : 1;
    this.tests = allTests.subList(first, allTests.size()).toArray(new FieldTest[0]);
  }

  /** The cell of the newest element; {@link Index#next} leads to the others. */
  @Term
  long newest() {
    return all.first();
  }

  @Term
  long oldestFirst() {
    long elements = NIL;
    for (long cell = all.first(); cell != NIL; cell = Index.next(cell)) {
      elements = cons(car(cell), elements);
    }
    return elements;
  }

  boolean admits(@Term long element) {
    for (FieldTest test : tests) {
      if (!test.passes(element)) {
        return false;
      }
    }
    return true;
  }

  void add(@Term long element, long tag) {
    size++;
    newestTag = tag;
    for (Index index : indexes) {
      index.add(element, size);
    }
  }

  /** Notes that one of its elements has been marked as removed. */
  void noteRemoved(@Term long element) {
    size--;
    if (negatedTriggers > 0) {
      unseenRemovals = cons(element, unseenRemovals);
    }
    if (++removalsSincePurge > size + PURGE_SLACK) {
      purge();
    }
  }

  @Term
  long takeUnseenRemovals() {
    long removals = unseenRemovals;
    if (removals != NIL) {
      unseenRemovals = NIL;
    }
    return removals;
  }

  /** The index on some fields. It is made on first use, so a join that never runs costs nothing. */
  Index indexOn(int[] fields) {
    for (Index index : indexes) {
      if (Arrays.equals(index.keyFields, fields)) {
        return index;
      }
    }
    Index index = new Index(fields, size);
    for (long rest = oldestFirst(); rest != NIL; rest = cdr(rest)) {
      index.add(car(rest), size);
    }
    indexes = Arrays.copyOf(indexes, indexes.length + 1);
    indexes[indexes.length - 1] = index;
    return index;
  }

  private void purge() {
    int widest = 0;
    for (Index index : indexes) {
      index.purge();
      widest = Math.max(widest, index.bucketCount());
    }
    // A table that was once large takes long to purge, so it must wait longer for the next time.
    removalsSincePurge = -widest / 4;
  }
}
