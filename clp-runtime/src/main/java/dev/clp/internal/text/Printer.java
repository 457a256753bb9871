package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Doubles;
import dev.clp.internal.term.Strings;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;

/** Writes terms as S-expressions that {@link TermReader} reads back. */
public final class Printer {
  private static final int BRIEF_CHARS = 60;

  private final Memory memory;
  private final int maxChars;
  private final StringBuilder out = new StringBuilder();

  /** The cells to label, each with its number once it has been printed and 0 before. */
  private final LongMap labels;

  private int lastLabel;

  /** What remains of each open list. */
  private final LongStack tails = new LongStack();

  private Printer(Memory memory, LongMap labels, int maxChars) {
    this.memory = memory;
    this.labels = labels;
    this.maxChars = maxChars;
  }

  public static String print(long term, Memory memory) {
    return new Printer(memory, Sharing.neededLabels(term, memory), Integer.MAX_VALUE).write(term);
  }

  /** The start of any word, for an error message. */
  public static String brief(long term, Memory memory) {
    String text = new Printer(memory, new LongMap(), BRIEF_CHARS).write(term);
    if (text.length() <= BRIEF_CHARS) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(BRIEF_CHARS - 1));
    return text.substring(0, splitsPair ? BRIEF_CHARS - 1 : BRIEF_CHARS) + "...";
  }

  private String write(long term) {
    writeUpToAtom(term);
    while (!tails.isEmpty() && out.length() <= maxChars) {
      long tail = tails.pop();
      if (tail == Words.NIL) {
        out.append(')');
      } else if (isList(tail) && !labels.containsKey(tail)) {
        out.append(' ');
        tails.push(memory.load(tail, 1));
        writeUpToAtom(memory.load(tail, 0));
      } else {
        out.append(" . ");
        tails.push(Words.NIL);
        writeUpToAtom(tail);
      }
    }
    return out.toString();
  }

  private void writeUpToAtom(long first) {
    long term = first;
    while (isList(term)) {
      if (out.length() > maxChars || writeLabel(term)) {
        return;
      }
      out.append('(');
      tails.push(memory.load(term, 1));
      term = memory.load(term, 0);
    }
    writeAtom(term);
  }

  /** Returns whether the label stands for the whole cell, because that was printed before. */
  private boolean writeLabel(long cell) {
    long label = labels.get(cell, -1);
    if (label == 0) {
      labels.put(cell, ++lastLabel);
      out.append('#').append(lastLabel).append('=');
    } else if (label > 0) {
      out.append('#').append(label).append('#');
    }
    return label > 0;
  }

  private void writeAtom(long atom) {
    if (Words.isInteger(atom)) {
      out.append(atom);
    } else if (Words.isSymbol(atom)) {
      Syntax.appendSymbol(Symbols.name(atom), out);
    } else if (maxChars == BRIEF_CHARS && !memory.canRead(atom)) {
      out.append("#<unreadable cell of heap ").append(Words.heapId(atom)).append('>');
    } else if (Doubles.isReal(atom, memory)) {
      out.append(Syntax.formatReal(Doubles.read(atom, memory)));
    } else if (Strings.isString(atom, memory)) {
      Syntax.appendQuoted(Strings.read(atom, maxChars, memory), '"', out);
    } else if (atom == Words.POISON) {
      out.append("#<freed cell>");
    } else {
      out.append("#<word ").append(Long.toHexString(atom)).append('>');
    }
  }

  private boolean isList(long term) {
    return Words.isCons(term) && memory.canRead(term);
  }
}
