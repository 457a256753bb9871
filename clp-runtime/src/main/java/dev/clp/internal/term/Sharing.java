package dev.clp.internal.term;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/** Finds the conses and vectors that a term reaches more than once, and whether it has a cycle. */
public final class Sharing {
  /** Past this many words, and this many times its true size, a term is printed with labels. */
  private static final long MAX_UNFOLDED_WORDS = 1 << 25;

  private static final int MAX_BLOW_UP = 16;
  private static final long IN_PROGRESS = -1;

  private final Memory memory;
  private final LongMap unfoldedWords = new LongMap();
  private final LongMap shared = new LongMap();
  private long trueWords;
  private boolean cyclic;

  private Sharing(Memory memory) {
    this.memory = memory;
  }

  public static boolean hasCycle(long term, Memory memory) {
    return seemsShared(term, memory) && of(term, memory).cyclic;
  }

  /** The compounds that are reached twice, each mapped to 0. */
  public static LongMap sharedParts(long term, Memory memory) {
    return of(term, memory).shared;
  }

  /**
   * The parts to label: none, unless the term has a cycle or would unfold out of all proportion.
   */
  public static LongMap neededLabels(long term, Memory memory) {
    if (!seemsShared(term, memory)) {
      return new LongMap();
    }
    Sharing sharing = of(term, memory);
    long limit = Math.max(MAX_UNFOLDED_WORDS, MAX_BLOW_UP * sharing.trueWords);
    return sharing.cyclic || sharing.unfolded(term) > limit ? sharing.shared : new LongMap();
  }

  /** A linear walk that spares plain trees the full one. It misses no cycle. */
  private static boolean seemsShared(long term, Memory memory) {
    if (!Compounds.isCompound(term, memory)) {
      return false;
    }
    SharingDetector detector = new SharingDetector();
    LongStack pending = new LongStack();
    pending.push(term);
    for (long words = 0; !pending.isEmpty(); ) {
      long next = pending.pop();
      int size = Compounds.lastOffset(next, memory) + 1;
      words += size;
      if (detector.repeats(next, size) || words > MAX_UNFOLDED_WORDS) {
        return true;
      }
      pushCompoundParts(next, pending, memory);
    }
    return false;
  }

  private static Sharing of(long term, Memory memory) {
    Sharing sharing = new Sharing(memory);
    if (Compounds.isCompound(term, memory)) {
      sharing.walk(term);
    }
    return sharing;
  }

  /** Depth first. A pointer's complement on the stack means that its parts are done. */
  private void walk(long term) {
    LongStack pending = new LongStack();
    pending.push(term);
    while (!pending.isEmpty()) {
      long next = pending.pop();
      if (!Words.isPointer(next)) {
        finish(~next);
      } else if (unfoldedWords.containsKey(next)) {
        shared.put(next, 0);
        cyclic |= unfoldedWords.get(next, 0) == IN_PROGRESS;
      } else {
        unfoldedWords.put(next, IN_PROGRESS);
        pending.push(~next);
        pushCompoundParts(next, pending, memory);
      }
    }
  }

  private void finish(long compound) {
    int last = Compounds.lastOffset(compound, memory);
    long words = last + 1L;
    trueWords += words;
    for (int offset = Compounds.firstOffset(compound); offset <= last; offset++) {
      words = Math.min(words + unfolded(memory.load(compound, offset)), Long.MAX_VALUE / 4);
    }
    unfoldedWords.put(compound, words);
  }

  private long unfolded(long term) {
    return Words.isPointer(term) ? Math.max(0, unfoldedWords.get(term, 0)) : 0;
  }

  private static void pushCompoundParts(long compound, LongStack pending, Memory memory) {
    int first = Compounds.firstOffset(compound);
    for (int offset = Compounds.lastOffset(compound, memory); offset >= first; offset--) {
      long part = memory.load(compound, offset);
      if (Compounds.isCompound(part, memory)) {
        pending.push(part);
      }
    }
  }
}
