package dev.clp.internal.term;

import dev.clp.ConsKind;
import dev.clp.TermTypeException;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;

/** Copies terms into cells of some kind, keeping sharing and cycles. It moves no cell. */
public final class Copier {
  private final Memory memory;
  private final ConsKind kind;
  private final Space destination;

  /** Whether parts that live long enough for the destination are shared rather than copied. */
  private final boolean sharesLongLived;

  private final LongMap copies = new LongMap();

  /** Originals whose copies have been made but not filled. */
  private final LongStack unfilled = new LongStack();

  private int copiedConses;

  private Copier(Memory memory, ConsKind kind, boolean sharesLongLived) {
    this.memory = memory;
    this.kind = kind;
    this.destination = spaceOf(kind, memory);
    this.sharesLongLived = sharesLongLived;
  }

  /** A copy with new conses and vectors throughout, except that static ones need no static copy. */
  public static long copy(long term, ConsKind kind, Memory memory) {
    return new Copier(memory, kind, kind == ConsKind.STATIC).run(term);
  }

  /** What a semi-static cell holds in place of the term: the term, if it lives long enough. */
  public static long forSemiStatic(long term, Memory memory) {
    if (Words.isPointer(term) && Words.isShortLived(term)) {
      return new Copier(memory, ConsKind.SEMI_STATIC, true).run(term);
    }
    memory.requireUsable(term);
    return term;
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
    Copier copier = new Copier(memory, kind, true);
    return space.cons(copier.run(car), copier.run(cdr));
  }

  /** Makes a vector of any kind from its elements, copying what it could not hold. */
  public static long vector(long[] elements, ConsKind kind, Memory memory) {
    Space space = spaceOf(kind, memory);
    long vector = space.block(Words.termHeader(Words.VECTOR_TYPE, elements.length));
    Copier copier = null;
    for (int index = 0; index < elements.length; index++) {
      long element = elements[index];
      if (!livesLongEnough(element, kind, memory)) {
        copier = copier == null ? new Copier(memory, kind, true) : copier;
        element = copier.run(element);
      }
      space.initialize(vector, index + 1, element);
    }
    return vector;
  }

  /** The term itself if a cell of this kind can hold it, and otherwise a copy that it can. */
  public static long toHoldIn(ConsKind kind, long term, Memory memory) {
    return livesLongEnough(term, kind, memory) ? term : new Copier(memory, kind, true).run(term);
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

  private static boolean livesLongEnough(long word, ConsKind kind, Memory memory) {
    if (!Words.isPointer(word) || Words.isStatic(word)) {
      return true;
    }
    memory.requireUsable(word);
    return kind != ConsKind.STATIC && (kind != ConsKind.SEMI_STATIC || !Words.isShortLived(word));
  }

  private long run(long term) {
    long copy = forward(term);
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
    return copy;
  }

  private long forward(long word) {
    if (livesLongEnough(word, kind, memory)
        && (sharesLongLived || !Compounds.isCompound(word, memory))) {
      return word;
    }
    long copy = copies.get(word, 0);
    if (copy == 0) {
      copy = Words.isCons(word) ? emptyCons() : emptyBlock(word);
      copies.put(word, copy);
      unfilled.push(word);
    }
    return copy;
  }

  private long emptyCons() {
    if (kind == ConsKind.TEMPORARY && ++copiedConses > memory.temporary().capacityCells()) {
      throw new IllegalArgumentException(
          "This term has more conses than the "
              + memory.temporary().capacityCells()
              + " of the temporary ring. Copy it to another kind, or enlarge the ring with"
              + " -Dclp.temporaryCells.");
    }
    return destination.cons(Words.NIL, Words.NIL);
  }

  private long emptyBlock(long original) {
    long header = memory.load(original, 0);
    if (Words.isVariable(original) || Words.isUncopyable(header)) {
      throw new TermTypeException(
          "A hash table, a file or a Java object cannot be part of a static term, such as that of a"
              + " static final @Term field: it belongs to one heap. Drop the final, or keep the"
              + " term in a Root.");
    }
    return destination.block(header);
  }

  private void fill(long original) {
    long copy = copies.get(original, 0);
    long firstWord = memory.load(original, 0);
    int firstSlot = Layout.firstSlot(firstWord);
    int end = Layout.objectWords(firstWord);
    for (int offset = Compounds.firstOffset(original); offset < end; offset++) {
      long word = memory.load(original, offset);
      destination.initialize(copy, offset, offset < firstSlot ? word : forward(word));
    }
  }
}
