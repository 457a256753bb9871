package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.ops.ClpOps.setCar;
import static dev.clp.internal.ops.ClpOps.setCdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Equality;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.InPlace}. */
public final class InPlaceOps {
  private InPlaceOps() {}

  @MayCopy
  public static long reverse(long list, Memory memory) {
    long reversed = NIL;
    long rest = list;
    for (int left = ListShapes.properLength("InPlace.reverse", list, memory); left > 0; left--) {
      long cell = rest;
      rest = cdr(cell, memory);
      setCdr(cell, reversed, memory);
      reversed = cell;
    }
    return reversed;
  }

  @MayCopy
  public static long append(long first, long second, Memory memory) {
    int length = ListShapes.properLength("InPlace.append", first, memory);
    if (length == 0) {
      return second;
    }
    setCdr(ListShapes.tail("InPlace.append", first, length - 1, memory), second, memory);
    return first;
  }

  @MayCopy
  public static void setNth(long list, int index, long value, Memory memory) {
    long cell = index < 0 ? NIL : ListShapes.tail("InPlace.setNth", list, index, memory);
    if (!Words.isCons(cell)) {
      throw Faults.outside("InPlace.setNth", "index " + index, list, memory);
    }
    setCar(cell, value, memory);
  }

  @MayCopy
  public static long remove(long list, long item, Memory memory) {
    return remove(list, item, Equivalence.EQL, memory);
  }

  @MayCopy
  public static long remove(long list, long item, Equivalence test, Memory memory) {
    ListShapes.properLength("InPlace.remove", list, memory);
    long head = list;
    long kept = NIL;
    for (long cell = list; cell != NIL; cell = cdr(cell, memory)) {
      if (!Equality.holds(test, item, car(cell, memory), memory)) {
        kept = cell;
      } else if (kept == NIL) {
        head = cdr(cell, memory);
      } else {
        setCdr(kept, cdr(cell, memory), memory);
      }
    }
    return head;
  }

  @MayCopy
  public static long subst(long tree, long old, long replacement, Memory memory) {
    return subst(tree, old, replacement, Equivalence.EQL, memory);
  }

  @MayCopy
  public static long subst(long tree, long old, long replacement, Equivalence test, Memory memory) {
    if (Equality.holds(test, old, tree, memory)) {
      return replacement;
    }
    // All places are found before any is changed, so that the walk never enters the replacement.
    LongStack places = new LongStack();
    LongMap seen = new LongMap();
    LongStack pending = new LongStack();
    pending.push(tree);
    while (!pending.isEmpty()) {
      long cell = pending.pop();
      if (Words.isCons(cell) && seen.put(cell, 0)) {
        for (int offset = 0; offset < Words.PAIR_WORDS; offset++) {
          long part = memory.load(cell, offset);
          if (Equality.holds(test, old, part, memory)) {
            places.push(offset);
            places.push(cell);
          } else {
            pending.push(part);
          }
        }
      }
    }
    while (!places.isEmpty()) {
      ClpOps.store(places.pop(), (int) places.pop(), replacement, memory);
    }
    return tree;
  }
}
