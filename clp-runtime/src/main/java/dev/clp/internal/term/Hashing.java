package dev.clp.internal.term;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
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
    if (!Words.isPointer(term) || test == Equivalence.EQ) {
      return ofWord(term);
    }
    if (test == Equivalence.EQUAL) {
      return ofWord(ofStructure(term, memory));
    }
    return ofWord(Strings.isString(term, memory) ? term : ofAtom(term, memory));
  }

  /** The code of a term that is no pointer, under every test. */
  static int ofWord(long word) {
    long mixed = mix(0, word ^ (word >>> Integer.SIZE)) * GOLDEN_RATIO;
    return (int) (mixed >>> (Integer.SIZE + 1));
  }

  @OutOfLine
  private static long ofStructure(long term, Memory memory) {
    LongStack pending = memory.scratch().pending;
    pending.clear();
    long hash = 0;
    long next = term;
    for (int budget = MAX_PARTS; budget > 0; budget--) {
      if (Words.isCons(next)) {
        long car = memory.loadFromCons(next, 0);
        next = memory.loadFromCons(next, 1);
        if (Words.isPointer(car)) {
          hash = mix(hash + 2, 0);
          pending.push(next);
          next = car;
        } else {
          hash = mix(hash + 1, car);
        }
        continue;
      }
      if (Compounds.isVector(next, memory)) {
        int last = Compounds.lastOffset(next, memory);
        hash = mix(hash + 3, last);
        // Parts that the budget cannot reach are not pushed.
        for (int offset = Math.min(last, budget - pending.size()); offset > 0; offset--) {
          pending.push(memory.load(next, offset));
        }
      } else {
        hash = mix(hash, ofAtom(next, memory));
      }
      if (pending.isEmpty()) {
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
      return System.identityHashCode(memory.attachments().unwrap(atom));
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
