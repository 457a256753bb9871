package dev.clp.internal.text;

import dev.clp.internal.heap.Space;
import dev.clp.internal.term.Doubles;
import dev.clp.internal.term.Strings;
import dev.clp.internal.text.Lexer.Kind;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads S-expressions. Each cons is made before its contents are read, and they are stored into it
 * afterwards, so a label can refer to a list that is still open. Nothing here collects.
 */
public final class TermReader {
  private static final long QUOTE = Symbols.intern("quote");

  /** In place of a cell: the whole form. */
  private static final long RESULT = 0;

  private static final int CAR = 0;
  private static final int CDR = 1;

  /** In place of a list's last cell, once its dotted tail has been started. */
  private static final long AFTER_DOT = 0;

  private final Lexer lexer;
  private final Space space;

  /** For each open list, the position of its parenthesis and then its last cell. */
  private final LongStack openLists = new LongStack();

  private final Map<String, Long> labelled = new HashMap<>();
  private final List<String> pendingLabels = new ArrayList<>();
  private long result;

  private TermReader(Cursor cursor, Space space) {
    this.lexer = new Lexer(cursor);
    this.space = space;
  }

  /** Reads text that holds exactly one form. */
  public static long read(String text, Space space) {
    TermReader reader = new TermReader(new Cursor(text), space);
    long form = reader.readForm(reader.lexer.next());
    Kind extra = reader.lexer.next();
    if (extra != Kind.END) {
      throw reader.lexer.error(
          extra == Kind.CLOSE ? "this ) closes nothing" : "there is more after the first form");
    }
    return form;
  }

  private long readForm(Kind first) {
    readUpToAtom(first, RESULT, CAR);
    while (!openLists.isEmpty()) {
      continueList(lexer.next());
    }
    return result;
  }

  /** Reads labels, quotes and opening parentheses up to the first complete datum. */
  private void readUpToAtom(Kind first, long firstCell, int firstOffset) {
    long cell = firstCell;
    int offset = firstOffset;
    Kind kind = first;
    while (kind == Kind.OPEN || kind == Kind.QUOTE || kind == Kind.LABEL) {
      if (kind == Kind.LABEL) {
        addLabel();
        kind = lexer.next();
      } else if (kind == Kind.QUOTE) {
        long rest = space.cons(Words.NIL, Words.NIL);
        store(cell, offset, space.cons(QUOTE, rest));
        cell = rest;
        offset = CAR;
        kind = lexer.next();
      } else {
        long position = lexer.position();
        kind = lexer.next();
        if (kind == Kind.CLOSE) {
          store(cell, offset, Words.NIL);
          return;
        }
        cell = addCell(cell, offset);
        offset = CAR;
        openLists.push(position);
        openLists.push(cell);
      }
    }
    store(cell, offset, atom(kind));
  }

  private void continueList(Kind kind) {
    int top = openLists.size() - 1;
    long lastCell = openLists.get(top);
    if (kind == Kind.CLOSE) {
      openLists.pop();
      openLists.pop();
    } else if (kind == Kind.END) {
      throw unexpectedEnd();
    } else if (lastCell == AFTER_DOT) {
      throw lexer.error("only one form may follow the dot; expected )");
    } else if (kind == Kind.DOT) {
      openLists.set(top, AFTER_DOT);
      readUpToAtom(lexer.next(), lastCell, CDR);
    } else {
      long cell = addCell(lastCell, CDR);
      openLists.set(top, cell);
      readUpToAtom(kind, cell, CAR);
    }
  }

  private long addCell(long cell, int offset) {
    long added = space.cons(Words.NIL, Words.NIL);
    store(cell, offset, added);
    return added;
  }

  private void store(long cell, int offset, long term) {
    if (cell == RESULT) {
      result = term;
    } else {
      space.initialize(cell, offset, term);
    }
    if (!pendingLabels.isEmpty()) {
      for (String label : pendingLabels) {
        labelled.put(label, term);
      }
      pendingLabels.clear();
    }
  }

  private long atom(Kind kind) {
    String text = lexer.text();
    return switch (kind) {
      case INTEGER -> integer(text);
      case REAL -> real(text);
      case SYMBOL -> Symbols.intern(text);
      case STRING -> Strings.make(text, space);
      case LABEL_REFERENCE -> labelledTerm(text);
      case END -> throw unexpectedEnd();
      case DOT -> throw lexer.error("a dot must stand between two forms in a list");
      default -> throw lexer.error("expected a form before this )");
    };
  }

  private long integer(String digits) {
    try {
      long value = Long.parseLong(digits);
      if (Words.isInteger(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Beyond a long, so beyond a term too.
    }
    throw lexer.error("this integer is outside -2^62 to 2^62 - 1; add .0 to read it as a double");
  }

  private long real(String digits) {
    double value = Syntax.parseReal(digits);
    if (Double.isInfinite(value) && !digits.equals(Syntax.formatReal(value))) {
      throw lexer.error("this number is too large for a double");
    }
    return Doubles.make(value, space);
  }

  private void addLabel() {
    if (labelled.containsKey(lexer.text())) {
      throw lexer.error("the label #" + lexer.text() + "= is defined twice");
    }
    pendingLabels.add(lexer.text());
  }

  private long labelledTerm(String label) {
    Long term = labelled.get(label);
    if (term == null) {
      throw lexer.error("no #" + label + "= comes before this #" + label + "#");
    }
    return term;
  }

  private RuntimeException unexpectedEnd() {
    return openLists.isEmpty()
        ? lexer.error("expected a form, but the text ends here")
        : lexer.error(openLists.get(openLists.size() - 2), "this ( is never closed");
  }
}
