package dev.clp.ops5.syntax;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.TermFiles;
import dev.clp.TermSyntaxException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a source into forms. */
@ListFunction
public final class FormReader {
  /** The compilers recurse over nested lists, so their depth is bounded here. */
  private static final int MAX_DEPTH = 100;

  private static final int MAX_SYNTAX_FAULTS = 50;

  private final String source;
  private final Lexer lexer;
  private int formLine;
  private @Nullable String ruleName;

  private FormReader(String source, Lexer lexer) {
    this.source = source;
    this.lexer = lexer;
  }

  /** Returns the sound forms of a text, and reports the others. */
  public static List<Form> readAll(String source, String text, Faults faults) {
    List<Form> forms = new ArrayList<>();
    FormReader reader = new FormReader(source, new Lexer(new StringReader(text)));
    int faultCount = 0;
    while (faultCount < MAX_SYNTAX_FAULTS) {
      try {
        Form form = reader.next();
        if (form == null) {
          break;
        }
        forms.add(form);
      } catch (Fault fault) {
        faults.add(fault, source, reader.formLine, reader.ruleName);
        faultCount++;
        // An unclosed form has swallowed those after it, so go back for them.
        Lexer resumed = new Lexer(new StringReader(text));
        try {
          while (resumed.lineNumber() < reader.formLine && resumed.nextLine()) {
            // Only the position matters.
          }
          resumed.skipToLikelyForm();
        } catch (Fault notText) {
          break;
        }
        reader = new FormReader(source, resumed);
      }
    }
    return forms;
  }

  /** Returns the text of a file, whatever its byte-order mark and line ends. */
  public static String textOf(Path path) {
    StringBuilder text = new StringBuilder();
    try {
      long file = TermFiles.openInput(path);
      try {
        for (long line = TermFiles.readLine(file); line != NIL; line = TermFiles.readLine(file)) {
          text.append(text(line)).append('\n');
        }
      } finally {
        TermFiles.close(file);
      }
    } catch (UncheckedIOException e) {
      throw Fault.ofIo("read " + path, Objects.requireNonNull(e.getCause()));
    } catch (TermSyntaxException e) {
      String reason = "the bytes at column " + e.column() + " are not text; save the file as UTF-8";
      throw new Fault(new Fault(reason).describe(path.toString(), e.line(), null));
    }
    return text.toString();
  }

  /** Returns the next form, or null at the end. */
  private @Nullable Form next() {
    ruleName = null;
    Lexer.Token first;
    try {
      first = lexer.peek();
    } finally {
      formLine = Math.max(1, lexer.lineNumber());
    }
    return switch (first) {
      case END -> null;
      case OPEN -> readForm();
      case CLOSE -> throw new Fault("this ) closes nothing");
      case ATOM -> throw Items.unexpected("(", lexer.atom());
    };
  }

  private Form readForm() {
    List<Integer> itemLines = new ArrayList<>();
    long items = readList(1, itemLines);
    return new Form(items, source, formLine, itemLines);
  }

  private @Term long readList(int depth, List<Integer> itemLines) {
    if (depth > MAX_DEPTH) {
      throw new Fault("lists are nested more than " + MAX_DEPTH + " deep");
    }
    lexer.skipParenthesis();
    long reversed = NIL;
    for (Lexer.Token token = lexer.peek(); token != Lexer.Token.CLOSE; token = lexer.peek()) {
      if (token == Lexer.Token.END) {
        throw new Fault("the ( that starts here is never closed");
      }
      if (depth == 1) {
        itemLines.add(lexer.lineNumber());
      }
      long item = token == Lexer.Token.OPEN ? readList(depth + 1, itemLines) : lexer.atom();
      if (depth == 1 && itemLines.size() == 2 && car(reversed) == symbol("P")) {
        ruleName = Form.unparse(item);
      }
      reversed = cons(item, reversed);
    }
    lexer.skipParenthesis();
    return Lists.reverse(reversed);
  }
}
