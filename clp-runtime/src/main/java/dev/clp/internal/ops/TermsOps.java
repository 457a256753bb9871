package dev.clp.internal.ops;

import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.TermType;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Equality;
import dev.clp.internal.term.Hashing;
import dev.clp.internal.term.Sharing;
import dev.clp.internal.term.Types;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Terms}. */
public final class TermsOps {
  private TermsOps() {}

  public static TermType typeOf(long term, Memory memory) {
    return Types.of(term, memory);
  }

  public static boolean isAtom(long term) {
    return !Words.isCons(term);
  }

  public static boolean isList(long term) {
    return term == NIL || Words.isCons(term);
  }

  public static boolean isProperList(long term, Memory memory) {
    return ListShapes.end(term, memory) == NIL;
  }

  public static boolean isCircular(long term, Memory memory) {
    return Sharing.hasCycle(term, memory);
  }

  public static boolean isNumber(long term, Memory memory) {
    return Types.isNumber(term, memory);
  }

  public static long truth(boolean value) {
    return value ? Words.T : NIL;
  }

  public static boolean eql(long first, long second, Memory memory) {
    return Equality.eql(first, second, memory);
  }

  public static int hash(long term, Memory memory) {
    return Hashing.hash(term, Equivalence.EQUAL, memory);
  }

  public static int compare(long first, long second, Memory memory) {
    return Equality.compare(first, second, memory);
  }
}
