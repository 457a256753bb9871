package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/**
 * Conses and vectors: the terms that have parts, which copying, equality and printing descend into.
 */
public final class Compounds {
  private Compounds() {}

  public static boolean isVector(long term, Memory memory) {
    return Words.isTermBlock(term) && Words.blockType(memory.load(term, 0)) == Words.VECTOR_TYPE;
  }

  public static boolean isCompound(long term, Memory memory) {
    return Words.isCons(term) || isVector(term, memory);
  }

  /** The offset of a compound's first part. */
  public static int firstOffset(long compound) {
    return Words.isCons(compound) ? 0 : 1;
  }

  /** The offset of a compound's last part. */
  public static int lastOffset(long compound, Memory memory) {
    return Words.isCons(compound) ? 1 : Words.blockLength(memory.load(compound, 0));
  }
}
