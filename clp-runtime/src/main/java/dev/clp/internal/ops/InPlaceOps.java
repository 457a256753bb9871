package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.ops.ClpOps.setCar;
import static dev.clp.internal.ops.ClpOps.setCdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Copier;
import dev.clp.internal.term.Equality;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/**
 * What the weaver puts in place of calls to {@link dev.clp.InPlace}. Each operation does all that
 * can fail before it changes its first cell.
 */
public final class InPlaceOps {
  private InPlaceOps() {}

  @MayCopy
  public static long reverse(long list, Memory memory) {
    boolean isYoung = true;
    for (ListWalk walk = new ListWalk("InPlace.reverse", list, memory); walk.advance(); ) {
      isYoung &= memory.isDynamicCons(walk.cell()) && Words.address(walk.cell()) >= memory.base();
    }
    return isYoung ? memory.reverseYoung(list) : reverseAnyKind(list, memory);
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
    Changes changes = new Changes(memory);
    long head = list;
    long kept = NIL;
    for (long cell = list; cell != NIL; cell = cdr(cell, memory)) {
      if (!Equality.holds(test, item, car(cell, memory), memory)) {
        kept = cell;
      } else if (kept == NIL) {
        head = cdr(cell, memory);
      } else {
        changes.add(kept, 1, cdr(cell, memory));
      }
    }
    changes.commit();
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
    Changes changes = new Changes(memory);
    LongMap seen = new LongMap();
    LongStack pending = new LongStack();
    pending.push(tree);
    while (!pending.isEmpty()) {
      long cell = pending.pop();
      if (Words.isCons(cell) && seen.put(cell, 0)) {
        for (int offset = 0; offset < Words.PAIR_WORDS; offset++) {
          long part = memory.load(cell, offset);
          if (Equality.holds(test, old, part, memory)) {
            changes.add(cell, offset, replacement);
          } else {
            pending.push(part);
          }
        }
      }
    }
    changes.commit();
    return tree;
  }

  /**
   * Where a list goes on in semi-static cells, the first of those gets a copy of what precedes it.
   */
  private static long reverseAnyKind(long list, Memory memory) {
    int shortLived = 0;
    long firstLongLived = NIL;
    for (long cell = list; cell != NIL; cell = cdr(cell, memory)) {
      memory.requireChangeable(cell);
      if (Words.isShortLived(cell)) {
        shortLived++;
      } else if (firstLongLived == NIL) {
        firstLongLived = cell;
      }
    }
    long copy = NIL;
    if (firstLongLived != NIL) {
      copy =
          Copier.forSemiStatic(
              ListsOps.reverse(ListsOps.subList(list, 0, shortLived, memory), memory), memory);
    }
    memory.prepareStores(shortLived);
    long reversed = NIL;
    long rest = list;
    while (rest != NIL) {
      long cell = rest;
      rest = cdr(cell, memory);
      memory.store(cell, 1, cell == firstLongLived ? copy : reversed);
      reversed = cell;
    }
    return reversed;
  }
}
