package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.TermIndex;
import dev.clp.internal.util.LongStack;
import java.util.function.LongPredicate;

/** What the weaver puts in place of calls to {@link dev.clp.Sets}. */
public final class SetsOps {
  /** A list of up to this length is searched, and a longer one indexed. */
  private static final int MAX_SEARCHED_LENGTH = 16;

  private SetsOps() {}

  @Allocates
  public static long adjoin(long list, long item, Memory memory) {
    return adjoin(list, item, Equivalence.EQL, memory);
  }

  @Allocates
  public static long adjoin(long list, long item, Equivalence test, Memory memory) {
    boolean isMember = ListsOps.member("Sets.adjoin", list, item, test, memory) != NIL;
    return isMember ? list : memory.cons(item, list);
  }

  @Allocates
  public static long union(long first, long second, Memory memory) {
    return union(first, second, Equivalence.EQL, memory);
  }

  @Allocates
  public static long union(long first, long second, Equivalence test, Memory memory) {
    return ListsOps.append(first, select("Sets.union", second, first, false, test, memory), memory);
  }

  @Allocates
  public static long intersection(long first, long second, Memory memory) {
    return intersection(first, second, Equivalence.EQL, memory);
  }

  @Allocates
  public static long intersection(long first, long second, Equivalence test, Memory memory) {
    return select("Sets.intersection", first, second, true, test, memory);
  }

  @Allocates
  public static long difference(long first, long second, Memory memory) {
    return difference(first, second, Equivalence.EQL, memory);
  }

  @Allocates
  public static long difference(long first, long second, Equivalence test, Memory memory) {
    return select("Sets.difference", first, second, false, test, memory);
  }

  @Allocates
  public static long exclusiveOr(long first, long second, Memory memory) {
    return exclusiveOr(first, second, Equivalence.EQL, memory);
  }

  @Allocates
  public static long exclusiveOr(long first, long second, Equivalence test, Memory memory) {
    return ListsOps.append(
        select("Sets.exclusiveOr", first, second, false, test, memory),
        select("Sets.exclusiveOr", second, first, false, test, memory),
        memory);
  }

  public static boolean isSubset(long first, long second, Memory memory) {
    return isSubset(first, second, Equivalence.EQL, memory);
  }

  public static boolean isSubset(long first, long second, Equivalence test, Memory memory) {
    LongPredicate isInSecond = membership("Sets.isSubset", second, test, memory);
    for (ListWalk walk = new ListWalk("Sets.isSubset", first, memory); walk.advance(); ) {
      if (!isInSecond.test(walk.element())) {
        return false;
      }
    }
    return true;
  }

  @Allocates
  public static long removeDuplicates(long list, Memory memory) {
    return removeDuplicates(list, Equivalence.EQL, memory);
  }

  @Allocates
  public static long removeDuplicates(long list, Equivalence test, Memory memory) {
    LongStack elements = new LongStack();
    for (ListWalk walk = new ListWalk("Sets.removeDuplicates", list, memory); walk.advance(); ) {
      elements.push(walk.element());
    }
    TermIndex seen = new TermIndex(test, memory);
    long result = NIL;
    while (!elements.isEmpty()) {
      long element = elements.pop();
      if (seen.add(element, NIL)) {
        result = memory.cons(element, result);
      }
    }
    return result;
  }

  private static long select(
      String operation, long list, long other, boolean wanted, Equivalence test, Memory memory) {
    LongPredicate isInOther = membership(operation, other, test, memory);
    ListBuilder result = new ListBuilder(memory);
    for (ListWalk walk = new ListWalk(operation, list, memory); walk.advance(); ) {
      if (isInOther.test(walk.element()) == wanted) {
        result.add(walk.element());
      }
    }
    return result.endWith(NIL);
  }

  private static LongPredicate membership(
      String operation, long list, Equivalence test, Memory memory) {
    if (ListShapes.properLength(operation, list, memory) <= MAX_SEARCHED_LENGTH) {
      return item -> ListsOps.member(list, item, test, memory) != NIL;
    }
    TermIndex index = new TermIndex(test, memory);
    for (long rest = list; rest != NIL; rest = cdr(rest, memory)) {
      index.add(car(rest, memory), NIL);
    }
    return index::contains;
  }
}
