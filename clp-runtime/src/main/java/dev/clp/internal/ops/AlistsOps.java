package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Equality;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Alists}. */
public final class AlistsOps {
  private AlistsOps() {}

  @Allocates
  public static long acons(long alist, long key, long value, Memory memory) {
    return memory.cons(memory.cons(key, value), alist);
  }

  @Allocates
  public static long pairlis(long keys, long values, Memory memory) {
    int keyCount = ListShapes.properLength("Alists.pairlis", keys, memory);
    int valueCount = ListShapes.properLength("Alists.pairlis", values, memory);
    if (keyCount != valueCount) {
      throw new IllegalArgumentException(
          "Alists.pairlis needs a value for each key, but got "
              + keyCount
              + " keys and "
              + valueCount
              + " values.");
    }
    ListBuilder result = new ListBuilder(memory);
    long restOfValues = values;
    for (long rest = keys; rest != NIL; rest = cdr(rest, memory)) {
      result.add(memory.cons(car(rest, memory), car(restOfValues, memory)));
      restOfValues = cdr(restOfValues, memory);
    }
    return result.endWith(NIL);
  }

  public static long assoc(long alist, long key, Memory memory) {
    return assoc(alist, key, Equivalence.EQL, memory);
  }

  public static long assoc(long alist, long key, Equivalence test, Memory memory) {
    for (ListWalk walk = new ListWalk("Alists.assoc", alist, memory); walk.advance(); ) {
      long pair = walk.element();
      if (ListShapes.isPair("Alists.assoc", pair, memory)
          && Equality.holds(test, key, car(pair, memory), memory)) {
        return pair;
      }
    }
    return NIL;
  }

  public static long rassoc(long alist, long value, Memory memory) {
    return rassoc(alist, value, Equivalence.EQL, memory);
  }

  public static long rassoc(long alist, long value, Equivalence test, Memory memory) {
    for (ListWalk walk = new ListWalk("Alists.rassoc", alist, memory); walk.advance(); ) {
      long pair = walk.element();
      if (ListShapes.isPair("Alists.rassoc", pair, memory)
          && Equality.holds(test, value, cdr(pair, memory), memory)) {
        return pair;
      }
    }
    return NIL;
  }

  @Allocates
  public static long removeKey(long alist, long key, Memory memory) {
    return removeKey(alist, key, Equivalence.EQL, memory);
  }

  @Allocates
  public static long removeKey(long alist, long key, Equivalence test, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (ListWalk walk = new ListWalk("Alists.removeKey", alist, memory); walk.advance(); ) {
      long pair = walk.element();
      if (!ListShapes.isPair("Alists.removeKey", pair, memory)
          || !Equality.holds(test, key, car(pair, memory), memory)) {
        result.add(pair);
      }
    }
    return result.endWith(NIL);
  }

  @Allocates
  public static long copyAlist(long alist, Memory memory) {
    ListBuilder result = new ListBuilder(memory);
    for (ListWalk walk = new ListWalk("Alists.copyAlist", alist, memory); walk.advance(); ) {
      long pair = walk.element();
      result.add(Words.isCons(pair) ? memory.cons(car(pair, memory), cdr(pair, memory)) : pair);
    }
    return result.endWith(NIL);
  }
}
