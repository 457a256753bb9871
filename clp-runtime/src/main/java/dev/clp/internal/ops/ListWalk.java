package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** Steps along a list, and blames an operation if it turns out to be dotted or circular. */
final class ListWalk {
  private final String operation;
  private final long list;
  private final Memory memory;
  private long cell;
  private long rest;
  private long checkpoint;
  private int count;

  ListWalk(String operation, long list, Memory memory) {
    this.operation = operation;
    this.list = list;
    this.memory = memory;
    this.rest = list;
  }

  /** Moves to the next cell if there is one. The caller may change that cell's cdr. */
  boolean advance() {
    if (rest == NIL) {
      return false;
    }
    if (!Words.isCons(rest) || rest == checkpoint) {
      throw Faults.improperList(operation, list, rest, memory);
    }
    // Brent's cycle test.
    if ((count & (count - 1)) == 0) {
      checkpoint = rest;
    }
    count++;
    cell = rest;
    rest = cdr(cell, memory);
    return true;
  }

  long cell() {
    return cell;
  }

  long element() {
    return car(cell, memory);
  }

  /** The number of cells visited, the present one included. */
  int count() {
    return count;
  }
}
