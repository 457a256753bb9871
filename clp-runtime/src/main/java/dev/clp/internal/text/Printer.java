package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Compounds;
import dev.clp.internal.term.Doubles;
import dev.clp.internal.term.HashTable;
import dev.clp.internal.term.Sharing;
import dev.clp.internal.term.Strings;
import dev.clp.internal.term.Types;
import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes terms as S-expressions that {@link TermReader} reads back. */
public final class Printer {
  private static final int BRIEF_CHARS = 60;

  /** In place of a vector's next offset: the entry is the rest of a list. */
  private static final int LIST_TAIL = 0;

  private final Memory memory;
  private final int maxChars;
  private final StringBuilder out = new StringBuilder();

  /** The cells to label, each with its number once it has been printed and 0 before. */
  private final LongMap labels;

  private int lastLabel;

  /** For each open list its tail and {@link #LIST_TAIL}; for a vector, itself and an offset. */
  private final LongStack open = new LongStack();

  private @Nullable LineBreaker breaker;
  private @Nullable Consumer<String> onUnreadable;

  private Printer(Memory memory, LongMap labels, int maxChars) {
    this.memory = memory;
    this.labels = labels;
    this.maxChars = maxChars;
  }

  @OutOfLine
  public static String print(long term, Memory memory) {
    return new Printer(memory, Sharing.neededLabels(term, memory), Integer.MAX_VALUE).write(term);
  }

  public static String printShared(long term, Memory memory) {
    return new Printer(memory, Sharing.sharedParts(term, memory), Integer.MAX_VALUE).write(term);
  }

  public static String pretty(long term, int width, Memory memory) {
    Printer printer = new Printer(memory, Sharing.neededLabels(term, memory), Integer.MAX_VALUE);
    LineBreaker breaker = new LineBreaker(width);
    printer.breaker = breaker;
    return breaker.breakLines(printer.write(term));
  }

  /** The start of any word, for an error message. */
  public static String brief(long term, Memory memory) {
    return start(term, BRIEF_CHARS, memory);
  }

  /** As {@link #print}, and tells of each atom that cannot be read back. */
  static String print(long term, Memory memory, Consumer<String> onUnreadable) {
    Printer printer = new Printer(memory, Sharing.neededLabels(term, memory), Integer.MAX_VALUE);
    printer.onUnreadable = onUnreadable;
    return printer.write(term);
  }

  /** At most so many characters of any word, and then three dots. */
  static String start(long term, int maxChars, Memory memory) {
    String text = new Printer(memory, new LongMap(), maxChars).write(term);
    if (text.length() <= maxChars) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(maxChars - 1));
    return text.substring(0, splitsPair ? maxChars - 1 : maxChars) + "...";
  }

  private String write(long term) {
    writeStart(term);
    while (!open.isEmpty() && out.length() <= maxChars) {
      int offset = (int) open.pop();
      long compound = open.pop();
      if (offset == LIST_TAIL) {
        continueList(compound);
      } else {
        continueVector(compound, offset);
      }
    }
    return out.toString();
  }

  private void continueList(long tail) {
    if (tail == Words.NIL) {
      mark(')');
      return;
    }
    mark(' ');
    if (isList(tail) && !labels.containsKey(tail)) {
      push(memory.load(tail, 1), LIST_TAIL);
      writeStart(memory.load(tail, 0));
    } else {
      out.append(". ");
      push(Words.NIL, LIST_TAIL);
      writeStart(tail);
    }
  }

  private void continueVector(long vector, int offset) {
    if (offset > Compounds.lastOffset(vector, memory)) {
      mark(')');
      return;
    }
    if (offset > 1) {
      mark(' ');
    }
    push(vector, offset + 1);
    writeStart(memory.load(vector, offset));
  }

  /** Writes up to the end of the first atom, or to the opening of the first vector. */
  private void writeStart(long first) {
    long term = first;
    while (isList(term)) {
      if (out.length() > maxChars || writeLabel(term)) {
        return;
      }
      mark('(');
      push(memory.load(term, 1), LIST_TAIL);
      term = memory.load(term, 0);
    }
    if (!memory.canRead(term) || !Compounds.isVector(term, memory)) {
      writeAtom(term);
    } else if (!writeLabel(term)) {
      out.append('#');
      mark('(');
      push(term, 1);
    }
  }

  private void push(long term, int offset) {
    open.push(term);
    open.push(offset);
  }

  /** Writes a character that shows the structure. */
  private void mark(char c) {
    if (breaker != null) {
      breaker.mark(out.length(), c);
    }
    out.append(c);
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
    } else if (maxChars < Integer.MAX_VALUE && !memory.canRead(atom)) {
      out.append("#<unreadable cell of heap ").append(Words.heapId(atom)).append('>');
    } else if (Doubles.isReal(atom, memory)) {
      out.append(Syntax.formatReal(Doubles.read(atom, memory)));
    } else if (Strings.isString(atom, memory)) {
      Syntax.appendQuoted(Strings.read(atom, maxChars, memory), '"', out);
    } else {
      String text = "#<" + describe(atom) + ">";
      out.append(text);
      if (onUnreadable != null) {
        onUnreadable.accept(text);
      }
    }
  }

  /** An object is shown by its class, since its toString is the user's code. */
  private String describe(long atom) {
    HashTable table = HashTable.of(atom, memory);
    if (table != null) {
      return "hash-table " + table.test().name().toLowerCase(Locale.ROOT) + " " + table.size();
    }
    if (Types.isBlock(atom, Words.FILE_TYPE, memory)) {
      return "file " + ((TextFile) memory.attachments().unwrap(atom)).name();
    }
    if (Types.isBlock(atom, Words.OBJECT_TYPE, memory)) {
      return "object " + memory.attachments().unwrap(atom).getClass().getTypeName();
    }
    return atom == Words.POISON ? "freed cell" : "word " + Long.toHexString(atom);
  }

  private boolean isList(long term) {
    return Words.isCons(term) && memory.canRead(term);
  }
}
