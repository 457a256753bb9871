package dev.clp.kl1.machine;

import dev.clp.internal.heap.StaticArea;
import dev.clp.internal.word.Reals;
import dev.clp.internal.word.Words;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;

/** Puts a program's ground terms in static cells, where no collection has to look at them. */
public final class Constants {
  /** A static word that is still to be filled with a term. */
  private record Hole(int address, Node term) {}

  private Constants() {}

  public static long intern(Node term) {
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
      return string(text.bytes());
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
    if (Reals.fitsInWord(value)) {
      return Reals.encode(value);
    }
    long header = Words.byteHeader(Words.REAL_TYPE, Double.BYTES);
    return byteBlock(header, new long[] {Double.doubleToRawLongBits(value)});
  }

  private static long string(String bytes) {
    long header = Words.byteHeader(Words.LATIN1_TYPE, bytes.length());
    long[] content = new long[Words.blockWords(header) - 1];
    for (int i = 0; i < bytes.length(); i++) {
      content[i / Long.BYTES] |= (long) bytes.charAt(i) << (i % Long.BYTES * Byte.SIZE);
    }
    return byteBlock(header, content);
  }

  private static long byteBlock(long header, long[] content) {
    int address = StaticArea.allocate(1 + content.length);
    StaticArea.store(address, header);
    for (int i = 0; i < content.length; i++) {
      StaticArea.store(address + 1 + i, content[i]);
    }
    return Words.byteBlockPointer(Words.STATIC_AREA, address);
  }
}
