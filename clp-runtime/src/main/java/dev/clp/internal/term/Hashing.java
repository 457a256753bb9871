package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/**
 * Hash codes that agree with {@link Equality}. The code of a compound is that of the first parts of
 * its unfolding, so it is found in bounded time and is the same however the term is shared.
 */
public final class Hashing {
  private static final int MAX_PARTS = 1 << 14;
  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  private Hashing() {}

  /** Not negative. Unless the test is EQUAL, that of a dynamic cell lasts until the cell moves. */
  public static int hash(long term, Equivalence test, Memory memory) {
    long hash;
    if (!Words.isPointer(term) || test == Equivalence.EQ) {
      hash = term;
    } else if (test == Equivalence.EQUAL) {
      hash = ofStructure(term, memory);
    } else {
      hash = Strings.isString(term, memory) ? term : ofAtom(term, memory);
    }
    return (int) (mix(mix(0, hash), 0) >>> (Integer.SIZE + 1));
  }

  private static long ofStructure(long term, Memory memory) {
    LongStack pending = null;
    long hash = 0;
    long next = term;
    for (int budget = MAX_PARTS; budget > 0; budget--) {
      if (Words.isCons(next) && !Words.isPointer(memory.load(next, 0))) {
        hash = mix(hash + 1, memory.load(next, 0));
        next = memory.load(next, 1);
        continue;
      }
      if (Compounds.isCompound(next, memory)) {
        pending = pending == null ? new LongStack() : pending;
        int last = Compounds.lastOffset(next, memory);
        int first = Compounds.firstOffset(next);
        hash = mix(hash + 2 + first, last);
        // Parts that the budget cannot reach are not pushed.
        for (int offset = Math.min(last, budget - pending.size()); offset >= first; offset--) {
          pending.push(memory.load(next, offset));
        }
      } else {
        hash = mix(hash, ofAtom(next, memory));
      }
      if (pending == null || pending.isEmpty()) {
        break;
      }
      next = pending.pop();
    }
    return hash;
  }

  private static long ofAtom(long atom, Memory memory) {
    if (!Words.isByteBlock(atom)) {
      return atom;
    }
    long header = memory.load(atom, 0);
    if (Words.blockType(header) == Words.OBJECT_TYPE) {
      return System.identityHashCode(memory.semiStatic().unwrap(atom));
    }
    if (Words.isUncopyable(header)) {
      return atom;
    }
    long hash = header;
    for (int offset = Layout.blockWords(header) - 1; offset > 0; offset--) {
      hash = mix(hash, memory.load(atom, offset));
    }
    return hash;
  }

  private static long mix(long hash, long word) {
    long product = (Long.rotateLeft(hash, 5) ^ word) * GOLDEN_RATIO;
    return product ^ (product >>> Integer.SIZE);
  }
}
