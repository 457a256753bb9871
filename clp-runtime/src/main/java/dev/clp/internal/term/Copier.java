package dev.clp.internal.term;

import dev.clp.ConsKind;
import dev.clp.TermTypeException;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.heap.roots.TemporaryRing;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.util.Scratch;
import dev.clp.internal.util.VisitedCells;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;

/** Copies terms into cells of some kind, keeping sharing and cycles. It moves no cell. */
public final class Copier {
  /** A flat list up to this long is copied with no record of its cells, since none can repeat. */
  private static final int MAX_SHORT_LIST = 8;

  private static final long NOT_SHORT = 0;

  private Copier() {}

  /** A copy with new conses and vectors throughout, except that static ones need no static copy. */
  public static long copy(long term, ConsKind kind, Memory memory) {
    memory.scratch().visited.clear();
    return copy(term, kind, kind == ConsKind.STATIC, memory);
  }

  /** What a semi-static cell holds in place of the term: the term, if it lives long enough. */
  public static long forSemiStatic(long term, Memory memory) {
    return memory.suitsSemiStatic(term) ? term : copyForSemiStatic(term, memory);
  }

  /** Makes a cons of any kind, copying what it could not hold. */
  public static long cons(long car, long cdr, ConsKind kind, Memory memory) {
    Space space = spaceOf(kind, memory);
    if (kind == ConsKind.DYNAMIC || kind == ConsKind.TEMPORARY) {
      return space.cons(car, cdr);
    }
    if (livesLongEnough(car, kind, memory) && livesLongEnough(cdr, kind, memory)) {
      return space.cons(car, cdr);
    }
    memory.scratch().visited.clear();
    return space.cons(copy(car, kind, true, memory), copy(cdr, kind, true, memory));
  }

  /** Makes a vector of any kind from its elements, copying what it could not hold. */
  @OutOfLine
  public static long vector(long[] elements, ConsKind kind, Memory memory) {
    Space space = spaceOf(kind, memory);
    long vector = space.block(Words.termHeader(Words.VECTOR_TYPE, elements.length));
    memory.scratch().visited.clear();
    for (int index = 0; index < elements.length; index++) {
      long element = elements[index];
      boolean fits = livesLongEnough(element, kind, memory);
      space.initialize(vector, index + 1, fits ? element : copy(element, kind, true, memory));
    }
    return vector;
  }

  /** The term itself if a cell of this kind can hold it, and otherwise a copy that it can. */
  public static long toHoldIn(ConsKind kind, long term, Memory memory) {
    if (livesLongEnough(term, kind, memory)) {
      return term;
    }
    memory.scratch().visited.clear();
    return copy(term, kind, true, memory);
  }

  public static Space spaceOf(ConsKind kind, Memory memory) {
    // Not a switch, whose table would keep the JIT from folding a constant kind.
    if (kind == ConsKind.DYNAMIC) {
      return memory;
    }
    if (kind == ConsKind.SEMI_STATIC) {
      return memory.semiStatic();
    }
    return kind.equals(ConsKind.TEMPORARY) ? memory.temporary() : StaticArea.SPACE;
  }

  @OutOfLine
  private static long copyForSemiStatic(long term, Memory memory) {
    long copy = copyShortList(term, memory);
    return copy != NOT_SHORT ? copy : toHoldIn(ConsKind.SEMI_STATIC, term, memory);
  }

  /** For a few dynamic conses whose elements need no copy, as most keys and small values are. */
  private static long copyShortList(long list, Memory memory) {
    LongStack elements = memory.scratch().pending;
    elements.clear();
    long rest = list;
    while (memory.isDynamicCons(rest) && elements.size() < MAX_SHORT_LIST) {
      long element = memory.loadFromDynamic(rest, 0);
      if (!memory.suitsSemiStatic(element)) {
        return NOT_SHORT;
      }
      elements.push(element);
      rest = memory.loadFromDynamic(rest, 1);
    }
    if (!memory.suitsSemiStatic(rest)) {
      return NOT_SHORT;
    }
    while (!elements.isEmpty()) {
      rest = memory.semiStatic().cons(elements.pop(), rest);
    }
    return rest;
  }

  private static boolean livesLongEnough(long word, ConsKind kind, Memory memory) {
    if (!Words.isPointer(word) || Words.isStatic(word)) {
      return true;
    }
    memory.requireUsable(word);
    return kind != ConsKind.STATIC && (kind != ConsKind.SEMI_STATIC || !Words.isShortLived(word));
  }

  /**
   * Shares the copies that the scratch has a record of.
   *
   * @param sharesLongLived whether parts that live long enough are shared rather than copied
   */
  @OutOfLine
  private static long copy(long term, ConsKind kind, boolean sharesLongLived, Memory memory) {
    Space destination = spaceOf(kind, memory);
    long temporaryWords = memory.temporary().allocatedWords();
    LongStack unfilled = memory.scratch().pending;
    unfilled.clear();
    long result = forward(term, kind, sharesLongLived, memory);
    while (!unfilled.isEmpty()) {
      long copy = unfilled.pop();
      long original = unfilled.pop();
      long firstWord = memory.load(original, 0);
      int firstSlot = Layout.firstSlot(firstWord);
      int end = Layout.objectWords(firstWord);
      for (int offset = Compounds.firstOffset(original); offset < end; offset++) {
        long word = memory.load(original, offset);
        if (offset >= firstSlot && Words.isPointer(word)) {
          word = forward(word, kind, sharesLongLived, memory);
          requireRoomInRing(temporaryWords, memory.temporary());
        }
        destination.initialize(copy, offset, word);
      }
    }
    return result;
  }

  /** Returns the word's copy. A new one is left unfilled, and pushed with its original. */
  @OutOfLine
  private static long forward(long word, ConsKind kind, boolean sharesLongLived, Memory memory) {
    if (livesLongEnough(word, kind, memory)
        && (sharesLongLived || !Compounds.isCompound(word, memory))) {
      return word;
    }
    Scratch scratch = memory.scratch();
    long copy = scratch.visited.get(word);
    if (copy == VisitedCells.ABSENT) {
      Space destination = spaceOf(kind, memory);
      copy =
          Words.isCons(word)
              ? destination.cons(Words.NIL, Words.NIL)
              : destination.block(copyableHeader(word, memory));
      scratch.visited.add(word, copy);
      scratch.pending.push(word);
      scratch.pending.push(copy);
    }
    return copy;
  }

  private static void requireRoomInRing(long allocatedWordsBefore, TemporaryRing ring) {
    if (ring.allocatedWords() - allocatedWordsBefore
        > (long) ring.capacityCells() * Words.PAIR_WORDS) {
      throw new IllegalArgumentException(
          "This term has more conses than the "
              + ring.capacityCells()
              + " of the temporary ring. Copy it to another kind, or enlarge the ring with"
              + " -Dclp.temporaryCells.");
    }
  }

  private static long copyableHeader(long block, Memory memory) {
    long header = memory.load(block, 0);
    if (Words.isVariable(block) || Words.isUncopyable(header)) {
      throw new TermTypeException(
          "A hash table, a file or a Java object cannot be part of a static term, such as that of a"
              + " static final @Term field: it belongs to one heap. Drop the final, or keep the"
              + " term in a Root.");
    }
    return header;
  }
}
