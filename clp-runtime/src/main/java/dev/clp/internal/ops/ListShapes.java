package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** The check that lets a library function walk a list without testing each step. */
public final class ListShapes {
  private ListShapes() {}

  /** The length of a list that ends in nil; any other term is an error of the named operation. */
  public static int properLength(String operation, long list, Memory memory) {
    int length = 0;
    long checkpoint = Words.NIL;
    long rest = list;
    while (Words.isCons(rest)) {
      if (rest == checkpoint) {
        throw Faults.wrongType(operation, "a list that is not circular", list, memory);
      }
      // Brent's cycle test.
      if ((length & (length - 1)) == 0) {
        checkpoint = rest;
      }
      length++;
      rest = ClpOps.cdr(rest, memory);
    }
    if (rest != Words.NIL) {
      throw Faults.wrongType(operation, "a list that ends in nil", list, memory);
    }
    return length;
  }
}
