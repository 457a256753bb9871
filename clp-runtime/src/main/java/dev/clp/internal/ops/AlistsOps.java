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
  /** A longer list may be circular, and is searched again with care. */
  private static final int QUICK_STEPS = 1 << 16;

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

  /** The commonest case has a loop of its own: dynamic cells, and a key for which eql is eq. */
  public static long assoc(long alist, long key, Memory memory) {
    long[] words = memory.words;
    int cons = memory.dynamicCons;
    long rest = alist;
    int steps = Words.isByteBlock(key) ? 0 : QUICK_STEPS;
    while ((int) (rest >>> Words.PREFIX_SHIFT) == cons && steps-- > 0) {
      long pair = words[(int) rest];
      if ((int) (pair >>> Words.PREFIX_SHIFT) != cons) {
        break;
      }
      if (words[(int) pair] == key) {
        return pair;
      }
      rest = words[(int) rest + 1];
    }
    return rest == NIL ? NIL : assoc(alist, key, Equivalence.EQL, memory);
  }

  public static long assoc(long alist, long key, Equivalence test, Memory memory) {
    return search("Alists.assoc", alist, 0, key, test, memory);
  }

  public static long rassoc(long alist, long value, Memory memory) {
    return rassoc(alist, value, Equivalence.EQL, memory);
  }

  public static long rassoc(long alist, long value, Equivalence test, Memory memory) {
    return search("Alists.rassoc", alist, 1, value, test, memory);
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

  /** The first pair that has the item at this offset. */
  private static long search(
      String operation, long alist, int offset, long item, Equivalence test, Memory memory) {
    long checkpoint = NIL;
    long rest = alist;
    for (int count = 0; rest != NIL; count++) {
      checkpoint = ListWalk.check(operation, alist, rest, count, checkpoint, memory);
      long pair = memory.loadFromCons(rest, 0);
      if (ListShapes.isPair(operation, pair, memory)
          && Equality.holds(test, item, memory.loadFromCons(pair, offset), memory)) {
        return pair;
      }
      rest = memory.loadFromCons(rest, 1);
    }
    return NIL;
  }
}
