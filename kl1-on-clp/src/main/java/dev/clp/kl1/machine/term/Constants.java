package dev.clp.kl1.machine.term;

import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;

/** Puts a program's ground terms in static cells, where no collection has to look at them. */
public final class Constants {
  /** A static word that is still to be filled with a term. */
  private record Hole(int address, Node term) {}

  /** Static cells are never freed, so a program that is loaded again must get the same ones. */
  private static final Map<Node, Long> INTERNED = Collections.synchronizedMap(new WeakHashMap<>());

  private Constants() {}

  public static long intern(Node term) {
    return INTERNED.computeIfAbsent(term, Constants::copy);
  }

  private static long copy(Node term) {
    Deque<Hole> holes = new ArrayDeque<>();
    long word = outermost(term, holes);
    while (!holes.isEmpty()) {
      Hole hole = holes.pop();
      StaticArea.store(hole.address(), outermost(hole.term(), holes));
    }
    return word;
  }

  private static long outermost(Node term, Deque<Hole> holes) {
    if (term instanceof Node.Int integer) {
      return integer.value();
    } else if (term instanceof Node.Atom atom) {
      return Terms.atom(atom.name());
    } else if (term instanceof Node.Real real) {
      return real(real.value());
    } else if (term instanceof Node.Text text) {
      return byteBlock(ByteBlocks.stringWords(text.bytes()));
    } else if (term instanceof Node.Code code) {
      return byteBlock(ByteBlocks.codeWords(code));
    } else if (term instanceof Node.Structure structure) {
      return structure(structure, holes);
    }
    throw new IllegalArgumentException("The term at " + term.position() + " is not ground");
  }

  private static long structure(Node.Structure structure, Deque<Hole> holes) {
    boolean isList = structure.shape() == Node.Shape.LIST;
    int headerWords = isList ? 0 : 1;
    int address = StaticArea.allocate(headerWords + structure.arity());
    for (int i = 0; i < structure.arity(); i++) {
      holes.push(new Hole(address + headerWords + i, structure.argument(i)));
    }
    if (isList) {
      return Words.consPointer(Words.STATIC_AREA, address);
    }
    StaticArea.store(address, Terms.header(structure.shape(), structure.name(), structure.arity()));
    return Words.termBlockPointer(Words.STATIC_AREA, address);
  }

  private static long real(double value) {
    return Reals.fitsInWord(value) ? Reals.encode(value) : byteBlock(ByteBlocks.realWords(value));
  }

  private static long byteBlock(long[] block) {
    int address = StaticArea.allocate(block.length);
    for (int i = 0; i < block.length; i++) {
      StaticArea.store(address + i, block[i]);
    }
    return Words.byteBlockPointer(Words.STATIC_AREA, address);
  }
}
