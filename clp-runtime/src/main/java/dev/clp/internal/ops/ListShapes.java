package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Sharing;
import dev.clp.internal.word.Words;

/** The checks that let a library function walk a list without testing each step. */
public final class ListShapes {
  private ListShapes() {}

  /** The length of a list that ends in nil; any other term is an error of the named operation. */
  public static int properLength(String operation, long list, Memory memory) {
    long checkpoint = NIL;
    int length = 0;
    for (long rest = list; rest != NIL; rest = memory.loadFromCons(rest, 1)) {
      checkpoint = ListWalk.check(operation, list, rest, length++, checkpoint, memory);
    }
    return length;
  }

  /** The atom at the end of a chain of cdrs, or one of its conses if it is circular. */
  static long end(long list, Memory memory) {
    long checkpoint = NIL;
    long rest = list;
    for (int steps = 0; Words.isCons(rest) && rest != checkpoint; steps++) {
      // Brent's cycle test.
      checkpoint = (steps & (steps - 1)) == 0 ? rest : checkpoint;
      rest = cdr(rest, memory);
    }
    return rest;
  }

  /** What follows {@code count} cells of a list, which may be circular; nil past its end. */
  static long tail(String operation, long list, int count, Memory memory) {
    requireNotNegative(operation, count);
    long rest = list;
    for (int left = count; left > 0 && rest != NIL; left--) {
      if (!Words.isCons(rest)) {
        throw Faults.improperList(operation, list, rest, memory);
      }
      rest = cdr(rest, memory);
    }
    return rest;
  }

  static void requireNotNegative(String operation, int number) {
    if (number < 0) {
      throw new IllegalArgumentException(
          operation + " needs an index or count of 0 or more, but got " + number + ".");
    }
  }

  /** Blames the operation if a cons or a vector of the term is a part of itself. */
  public static void requireFinite(String operation, long term, Memory memory) {
    if (Sharing.hasCycle(term, memory)) {
      throw Faults.wrongType(operation, "a term that is not circular", term, memory);
    }
  }

  /** Whether an element of an association list is a pair and not nil. It may be nothing else. */
  public static boolean isPair(String operation, long element, Memory memory) {
    if (Words.isCons(element)) {
      return true;
    }
    if (element != NIL) {
      throw Faults.wrongType(operation, "each element to be a (key . value) pair", element, memory);
    }
    return false;
  }
}
