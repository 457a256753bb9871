package dev.clp.internal.text;

import dev.clp.internal.heap.core.Space;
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
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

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

  private static final int MAX_QUOTED_DIGITS = 40;

  private final Lexer lexer;
  private final Space space;

  /** For each open list its position and then its last cell; for a vector, its marker instead. */
  private final LongStack openLists = new LongStack();

  /** A label maps to null from its definition until its term is begun. */
  private final Map<String, @Nullable Long> labelled = new HashMap<>();

  private final List<String> pendingLabels = new ArrayList<>();
  private @Nullable PendingVectors vectors;
  private long result;

  private TermReader(Lexer lexer, Space space) {
    this.lexer = lexer;
    this.space = space;
  }

  /** Reads text that holds exactly one form. */
  public static long read(String text, Space space) {
    Lexer lexer = new Lexer(new Cursor(text));
    long form = readForm(lexer.next(), lexer, space);
    Kind extra = lexer.next();
    if (extra != Kind.END) {
      throw lexer.error(
          extra == Kind.CLOSE ? "this ) closes nothing" : "there is more after the first form");
    }
    return form;
  }

  public static void readAll(String text, Space space, LongConsumer forms) {
    Lexer lexer = new Lexer(new Cursor(text));
    for (Kind first = lexer.next(); first != Kind.END; first = lexer.next()) {
      forms.accept(readForm(first, lexer, space));
    }
  }

  /** Reads the form that starts with this token, and no token after it. Labels are its own. */
  static long readForm(Kind first, Lexer lexer, Space space) {
    if (first == Kind.CLOSE) {
      throw lexer.error("this ) closes nothing");
    }
    return new TermReader(lexer, space).readWhole(first);
  }

  private long readWhole(Kind first) {
    readUpToAtom(first, RESULT, CAR);
    while (!openLists.isEmpty()) {
      continueList(lexer.next());
    }
    return vectors == null ? result : vectors.finish(result);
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
    if (kind == Kind.OPEN_VECTOR) {
      long marker = vectors().reserve();
      store(cell, offset, marker);
      vectors().open(marker);
      openLists.push(lexer.position());
      openLists.push(marker);
    } else {
      store(cell, offset, atom(kind));
    }
  }

  private void continueList(Kind kind) {
    int top = openLists.size() - 1;
    long lastCell = openLists.get(top);
    if (kind == Kind.CLOSE) {
      openLists.truncate(top - 1);
      if (PendingVectors.isMarker(lastCell)) {
        vectors().close(lastCell);
      }
    } else if (kind == Kind.END) {
      throw unexpectedEnd();
    } else if (PendingVectors.isMarker(lastCell)) {
      readUpToAtom(kind, lastCell, vectors().nextOffset(lastCell));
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
    } else if (PendingVectors.isMarker(term)) {
      vectors().patchLater(cell, offset, term);
      fill(cell, offset, Words.NIL);
    } else {
      fill(cell, offset, term);
    }
    if (!pendingLabels.isEmpty()) {
      for (String label : pendingLabels) {
        labelled.put(label, term);
      }
      pendingLabels.clear();
    }
  }

  private void fill(long cell, int offset, long term) {
    if (PendingVectors.isMarker(cell)) {
      vectors().add(term);
    } else {
      space.initialize(cell, offset, term);
    }
  }

  private PendingVectors vectors() {
    if (vectors == null) {
      vectors = new PendingVectors(space);
    }
    return vectors;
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
      throw lexer.error("the label #" + brief(lexer.text()) + "= is defined twice");
    }
    labelled.put(lexer.text(), null);
    pendingLabels.add(lexer.text());
  }

  private long labelledTerm(String label) {
    Long term = labelled.get(label);
    if (term == null) {
      throw lexer.error("no #" + brief(label) + "= comes before this #" + brief(label) + "#");
    }
    return term;
  }

  private static String brief(String label) {
    return label.length() > MAX_QUOTED_DIGITS
        ? label.substring(0, MAX_QUOTED_DIGITS) + "..."
        : label;
  }

  private RuntimeException unexpectedEnd() {
    return openLists.isEmpty()
        ? lexer.error("expected a form, but the text ends here")
        : lexer.error(openLists.get(openLists.size() - 2), "this ( is never closed");
  }
}
