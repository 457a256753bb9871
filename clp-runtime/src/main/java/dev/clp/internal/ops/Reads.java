package dev.clp.internal.ops;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Since;
import dev.clp.internal.word.Words;

/**
 * {@code car} and {@code cdr} in two halves, between which woven code chooses by itself. The JIT
 * keeps one profile for each branch in the bytecode, so a branch in here would be shared by all
 * callers.
 */
@Since(2)
public final class Reads {
  private Reads() {}

  /** Returns 0 for a dynamic cons of this heap. */
  public static int unlessDynamicCons(long term, Memory memory) {
    return (int) (term >>> Words.PREFIX_SHIFT) - memory.dynamicCons;
  }

  public static long carOfDynamic(long cons, Memory memory) {
    return memory.words[(int) cons];
  }

  public static long cdrOfDynamic(long cons, Memory memory) {
    return memory.words[(int) cons + 1];
  }

  public static long carOfOther(long term, Memory memory) {
    if ((int) (term >> Words.SHAPE_SHIFT) != Words.CONS_SHAPE) {
      throw Faults.notCons("car", term, memory);
    }
    return memory.loadFromOtherCons(term, 0);
  }

  public static long cdrOfOther(long term, Memory memory) {
    if ((int) (term >> Words.SHAPE_SHIFT) != Words.CONS_SHAPE) {
      throw Faults.notCons("cdr", term, memory);
    }
    return memory.loadFromOtherCons(term, 1);
  }
}
