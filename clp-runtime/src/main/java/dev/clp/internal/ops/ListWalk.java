package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** Steps along a list, and blames an operation if it turns out to be dotted or circular. */
final class ListWalk {
  /** A short list gets no checkpoint, and so has no branch that is hard to predict. */
  private static final int FIRST_CHECKPOINT = 64;

  private final String operation;
  private final long list;
  private final Memory memory;
  private long cell;
  private long rest;
  private long checkpoint = NIL;
  private int count;

  ListWalk(String operation, long list, Memory memory) {
    this.operation = operation;
    this.list = list;
    this.memory = memory;
    this.rest = list;
  }

  /**
   * One step of a walk that keeps its state in locals, as the hot ones do. Throws unless {@code
   * rest} is a cons that has not come round again, by Brent's test.
   *
   * @param count the number of steps before this one
   * @param checkpoint nil at first, and then what the last step returned
   */
  static long check(
      String operation, long list, long rest, int count, long checkpoint, Memory memory) {
    if (!Words.isCons(rest) || rest == checkpoint) {
      throw Faults.improperList(operation, list, rest, memory);
    }
    return count >= FIRST_CHECKPOINT && (count & (count - 1)) == 0 ? rest : checkpoint;
  }

  /** Moves to the next cell if there is one. The caller may change that cell's cdr. */
  boolean advance() {
    if (rest == NIL) {
      return false;
    }
    checkpoint = check(operation, list, rest, count++, checkpoint, memory);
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
