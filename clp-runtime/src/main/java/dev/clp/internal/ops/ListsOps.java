package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Equality;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Lists}. */
public final class ListsOps {
  private ListsOps() {}

  public static int length(long list, Memory memory) {
    return ListShapes.properLength("Lists.length", list, memory);
  }

  public static long first(long list, Memory memory) {
    return element("Lists.first", list, 0, memory);
  }

  public static long second(long list, Memory memory) {
    return element("Lists.second", list, 1, memory);
  }

  public static long third(long list, Memory memory) {
    return element("Lists.third", list, 2, memory);
  }

  public static long fourth(long list, Memory memory) {
    return element("Lists.fourth", list, 3, memory);
  }

  public static long rest(long list, Memory memory) {
    return ListShapes.tail("Lists.rest", list, 1, memory);
  }

  public static long nth(long list, int index, Memory memory) {
    return element("Lists.nth", list, index, memory);
  }

  public static long nthCdr(long list, int count, Memory memory) {
    return ListShapes.tail("Lists.nthCdr", list, count, memory);
  }

  public static long last(long list, Memory memory) {
    if (list != NIL && !Words.isCons(list)) {
      throw Faults.improperList("Lists.last", list, list, memory);
    }
    ListWalk walk = new ListWalk("Lists.last", list, memory);
    while (walk.advance()) {
      if (!Words.isCons(cdr(walk.cell(), memory))) {
        return walk.cell();
      }
    }
    return NIL;
  }

  @Allocates
  public static long butLast(long list, Memory memory) {
    int length = ListShapes.properLength("Lists.butLast", list, memory);
    return subList(list, 0, Math.max(0, length - 1), memory);
  }

  @Allocates
  public static long subList(long list, int from, int to, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    ListWalk walk = new ListWalk("Lists.subList", list, memory);
    while (walk.count() < to && walk.advance()) {
      if (walk.count() > from) {
        result.add(walk.element());
      }
    }
    if (from < 0 || from > to || walk.count() < to) {
      throw Faults.outside("Lists.subList", "the range " + from + " to " + to, list, memory);
    }
    return result.endWith(NIL);
  }

  @Allocates
  public static long makeList(int length, long element, Memory memory) {
    ListShapes.requireNotNegative("Lists.makeList", length);
    ListBuilder result = new ListBuilder(memory);
    for (int left = length; left > 0; left--) {
      result.add(element);
    }
    return result.endWith(NIL);
  }

  @Allocates
  public static long range(int from, int to, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (int number = from; number < to; number++) {
      result.add(number);
    }
    return result.endWith(NIL);
  }

  @Allocates
  public static long copyList(long list, Memory memory) {
    long end = ListShapes.end(list, memory);
    if (Words.isCons(end) || (end == list && list != NIL)) {
      throw Faults.improperList("Lists.copyList", list, end, memory);
    }
    ListBuilder result = new ListBuilder(memory);
    for (long rest = list; rest != end; rest = cdr(rest, memory)) {
      result.add(car(rest, memory));
    }
    return result.endWith(end);
  }

  @Allocates
  public static long reverse(long list, Memory memory) {
    return reverseOnto("Lists.reverse", list, NIL, memory);
  }

  @Allocates
  public static long reverseOnto(long list, long tail, Memory memory) {
    return reverseOnto("Lists.reverseOnto", list, tail, memory);
  }

  private static long reverseOnto(String operation, long list, long tail, Memory memory) {
    long reversed = tail;
    long checkpoint = NIL;
    long rest = list;
    for (int count = 0; rest != NIL; count++) {
      checkpoint = ListWalk.check(operation, list, rest, count, checkpoint, memory);
      reversed = memory.cons(memory.loadFromCons(rest, 0), reversed);
      rest = memory.loadFromCons(rest, 1);
    }
    return reversed;
  }

  @Allocates
  public static long append(long first, long second, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    result.addAll("Lists.append", first);
    return result.endWith(second);
  }

  @Allocates
  public static long appendAll(long lists, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    long pending = NIL;
    for (ListWalk walk = new ListWalk("Lists.appendAll", lists, memory); walk.advance(); ) {
      result.addAll("Lists.appendAll", pending);
      pending = walk.element();
    }
    return result.endWith(pending);
  }

  public static long member(long list, long item, Memory memory) {
    return member(list, item, Equivalence.EQL, memory);
  }

  public static long member(long list, long item, Equivalence test, Memory memory) {
    return member("Lists.member", list, item, test, memory);
  }

  static long member(String operation, long list, long item, Equivalence test, Memory memory) {
    long checkpoint = NIL;
    long rest = list;
    for (int count = 0; rest != NIL; count++) {
      checkpoint = ListWalk.check(operation, list, rest, count, checkpoint, memory);
      if (Equality.holds(test, item, memory.loadFromCons(rest, 0), memory)) {
        return rest;
      }
      rest = memory.loadFromCons(rest, 1);
    }
    return NIL;
  }

  public static int position(long list, long item, Memory memory) {
    return position(list, item, Equivalence.EQL, memory);
  }

  public static int position(long list, long item, Equivalence test, Memory memory) {
    long checkpoint = NIL;
    long rest = list;
    for (int index = 0; rest != NIL; index++) {
      checkpoint = ListWalk.check("Lists.position", list, rest, index, checkpoint, memory);
      if (Equality.holds(test, item, memory.loadFromCons(rest, 0), memory)) {
        return index;
      }
      rest = memory.loadFromCons(rest, 1);
    }
    return -1;
  }

  public static int count(long list, long item, Memory memory) {
    return count(list, item, Equivalence.EQL, memory);
  }

  public static int count(long list, long item, Equivalence test, Memory memory) {
    int count = 0;
    for (ListWalk walk = new ListWalk("Lists.count", list, memory); walk.advance(); ) {
      if (Equality.holds(test, item, walk.element(), memory)) {
        count++;
      }
    }
    return count;
  }

  @Allocates
  public static long remove(long list, long item, Memory memory) {
    return remove(list, item, Equivalence.EQL, memory);
  }

  @Allocates
  public static long remove(long list, long item, Equivalence test, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (ListWalk walk = new ListWalk("Lists.remove", list, memory); walk.advance(); ) {
      if (!Equality.holds(test, item, walk.element(), memory)) {
        result.add(walk.element());
      }
    }
    return result.endWith(NIL);
  }

  @Allocates
  public static long substitute(long list, long old, long replacement, Memory memory) {
    return substitute(list, old, replacement, Equivalence.EQL, memory);
  }

  @Allocates
  public static long substitute(
      long list, long old, long replacement, Equivalence test, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (ListWalk walk = new ListWalk("Lists.substitute", list, memory); walk.advance(); ) {
      result.add(Equality.holds(test, old, walk.element(), memory) ? replacement : walk.element());
    }
    return result.endWith(NIL);
  }

  private static long element(String operation, long list, int index, Memory memory) {
    long rest = ListShapes.tail(operation, list, index, memory);
    if (Words.isCons(rest)) {
      return car(rest, memory);
    }
    if (rest != NIL) {
      throw Faults.improperList(operation, list, rest, memory);
    }
    return NIL;
  }
}
