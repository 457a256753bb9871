package dev.clp.internal.term;

import dev.clp.TermType;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/** Tells the types of terms apart. */
public final class Types {
  private Types() {}

  /** Whether the term is a block of the type, which must be one that only the runtime makes. */
  public static boolean isBlock(long term, int type, Memory memory) {
    return (Words.isTermBlock(term) || Words.isByteBlock(term))
        && Words.blockType(memory.load(term, 0)) == type;
  }

  public static boolean isNumber(long term, Memory memory) {
    return Words.isInteger(term) || Doubles.isReal(term, memory);
  }

  public static TermType of(long term, Memory memory) {
    if (Words.isCons(term)) {
      return TermType.CONS;
    }
    if (Words.isInteger(term)) {
      return TermType.INTEGER;
    }
    if (!Words.isPointer(term)) {
      return Words.isSymbol(term) ? TermType.SYMBOL : TermType.REAL;
    }
    return switch (Words.blockType(memory.load(term, 0))) {
      case Words.REAL_TYPE -> TermType.REAL;
      case Words.LATIN1_TYPE, Words.UTF16_TYPE -> TermType.STRING;
      case Words.VECTOR_TYPE -> TermType.VECTOR;
      case Words.HASH_TABLE_TYPE -> TermType.HASH_TABLE;
      case Words.FILE_TYPE -> TermType.FILE;
      default -> TermType.OBJECT;
    };
  }
}
