package dev.clp.ops5.syntax;

import static dev.clp.Clp.real;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Term;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits OPS5 text into atoms and parentheses. It reads a line only when it needs one. */
@ListFunction
public final class Lexer {
  /** What comes next. */
  public enum Token {
    OPEN,
    CLOSE,
    ATOM,
    END
  }

  /** Gives lines without their ends, and then null. */
  public interface Lines {
    @Nullable String next() throws IOException;
  }

  private static final String SELF_DELIMITING = "^{}";
  private static final String DELIMITERS = "();\"" + SELF_DELIMITING;

  private final Lines input;
  private String line = "";
  private int position;
  private int lineNumber;
  private boolean isExhausted;

  public Lexer(Reader input) {
    BufferedReader lines =
        input instanceof BufferedReader buffered ? buffered : new BufferedReader(input);
    // A class, since the first lambda of a process would slow the launcher's start.
    this.input =
        new Lines() {
          @Override
          public @Nullable String next() throws IOException {
            return lines.readLine();
          }
        };
  }

  private Lexer(String firstLine, Lines moreLines) {
    this.input = moreLines;
    this.line = firstLine;
  }

  int lineNumber() {
    return lineNumber;
  }

  /** Skips blanks and comments, and says what follows them. */
  public Token peek() {
    while (isAtLineEnd()) {
      if (!nextLine()) {
        return Token.END;
      }
    }
    return switch (line.charAt(position)) {
      case '(' -> Token.OPEN;
      case ')' -> Token.CLOSE;
      default -> Token.ATOM;
    };
  }

  public void skipParenthesis() {
    position++;
  }

  /** Skips blanks and comments within the line, and says whether it has no more tokens. */
  public boolean isAtLineEnd() {
    while (position < line.length()) {
      char next = line.charAt(position);
      if (next == ';') {
        // What is pasted at the prompt arrives as one line, with its line feeds.
        int end = line.indexOf('\n', position);
        position = end < 0 ? line.length() : end;
      } else if (isBlank(next)) {
        position++;
      } else if (next == '#' && line.startsWith("#|", position)) {
        skipBlockComment();
      } else {
        return false;
      }
    }
    return true;
  }

  /** Drops the rest of the line, and returns whether there is another. */
  public boolean nextLine() {
    String next;
    try {
      next = input.next();
    } catch (IOException e) {
      throw Fault.ofIo("read the input", e);
    }
    position = 0;
    line = next == null ? "" : next;
    isExhausted = next == null;
    if (!isExhausted) {
      lineNumber++;
    }
    if (line.indexOf('\0') >= 0) {
      line = "";
      throw new Fault("this is not text: it holds a NUL character");
    }
    return next != null;
  }

  /** Takes the next line as text, or returns null at the end. */
  public @Nullable String takeLine() {
    if (!nextLine()) {
      return null;
    }
    position = line.length();
    return line;
  }

  /** Takes more lines for as long as a parenthesis, a quotation or a comment is open. */
  public static void skipOpenForms(String firstLine, Lines moreLines) {
    Lexer lexer = new Lexer(firstLine, moreLines);
    long depth = 0;
    try {
      while (!lexer.isAtLineEnd() || (depth > 0 && lexer.peek() != Token.END)) {
        Token token = lexer.peek();
        if (token == Token.ATOM) {
          lexer.appendAtom(new StringBuilder());
        } else {
          lexer.skipParenthesis();
          depth += token == Token.OPEN ? 1 : -1;
        }
      }
    } catch (Fault fault) {
      // What is never closed is reported when the text is read in earnest.
      if (!lexer.isExhausted) {
        throw fault;
      }
    }
  }

  /** Moves to the next line that starts with a parenthesis, where a form is likely to start. */
  void skipToLikelyForm() {
    boolean more = nextLine();
    while (more && !line.startsWith("(")) {
      more = nextLine();
    }
  }

  /** Reads the atom that {@link #peek} announced. Text in double quotes becomes a string. */
  public @Term long atom() {
    boolean isString = line.charAt(position) == '"';
    StringBuilder spelt = new StringBuilder();
    boolean quoted = appendAtom(spelt);
    String name = spelt.toString();
    // The symbol nil is the empty list, so in a form a string must stand for it.
    if (isString || name.equals("nil")) {
      return string(name);
    }
    return quoted ? symbol(name) : numberOrSymbol(name);
  }

  /** Takes the characters of an atom, and returns whether any were quoted. */
  private boolean appendAtom(StringBuilder name) {
    char first = line.charAt(position);
    if (SELF_DELIMITING.indexOf(first) >= 0) {
      name.append(line.charAt(position++));
      return false;
    }
    if (first == '"') {
      appendQuoted(name);
      return true;
    }
    boolean quoted = false;
    while (position < line.length() && !isDelimiter(line.charAt(position))) {
      char next = line.charAt(position);
      if (next == '|') {
        quoted = true;
        appendQuoted(name);
      } else if (next == '\\' && position + 1 < line.length()) {
        quoted = true;
        name.append(line.charAt(position + 1));
        position += 2;
      } else {
        name.append(Character.toUpperCase(next));
        position++;
      }
    }
    return quoted;
  }

  /** Whether a symbol of this name reads back without bars. */
  static boolean isPlain(String name) {
    for (int index = 0; index < name.length(); index++) {
      char next = name.charAt(index);
      boolean isFolded = Character.isLowerCase(next) || Character.toUpperCase(next) != next;
      if (isDelimiter(next) || next == '|' || next == '\\' || isFolded) {
        return name.length() == 1 && SELF_DELIMITING.contains(name);
      }
    }
    return !name.isEmpty() && !isNumeral(name);
  }

  private void appendQuoted(StringBuilder name) {
    char quote = line.charAt(position++);
    int firstLine = lineNumber;
    while (position == line.length() || line.charAt(position) != quote) {
      if (position < line.length()) {
        if (line.charAt(position) == '\\' && position + 1 < line.length()) {
          position++;
        }
        name.append(line.charAt(position++));
      } else if (nextLine()) {
        name.append('\n');
      } else {
        throw new Fault("the " + quote + " opened on line " + firstLine + " is never closed");
      }
    }
    position++;
  }

  private void skipBlockComment() {
    int firstLine = lineNumber;
    int end = line.indexOf("|#", position + 2);
    while (end < 0) {
      if (!nextLine()) {
        throw new Fault("the comment opened on line " + firstLine + " is never closed");
      }
      end = line.indexOf("|#");
    }
    position = end + 2;
  }

  private static @Term long numberOrSymbol(String name) {
    if (!isNumeral(name)) {
      return symbol(name);
    }
    String numeral = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    if (numeral.indexOf('.') >= 0 || numeral.indexOf('E') >= 0) {
      float value = Float.parseFloat(numeral);
      if (Float.isInfinite(value)) {
        throw new Fault(Fault.brief(name) + " is too large for a float");
      }
      return real(value);
    }
    return Atoms.ofDigits(numeral);
  }

  /** A sign, digits with at most one point, and an exponent; only the digits are required. */
  private static boolean isNumeral(String name) {
    int start = afterSign(name, 0);
    int end = afterDigits(name, start);
    int digits = end - start;
    if (name.startsWith(".", end)) {
      int fraction = end + 1;
      end = afterDigits(name, fraction);
      digits += end - fraction;
    }
    if (name.startsWith("E", end)) {
      int exponent = afterSign(name, end + 1);
      end = afterDigits(name, exponent);
      if (end == exponent) {
        return false;
      }
    }
    return digits > 0 && end == name.length();
  }

  private static int afterSign(String name, int index) {
    return name.startsWith("+", index) || name.startsWith("-", index) ? index + 1 : index;
  }

  private static int afterDigits(String name, int start) {
    int index = start;
    while (index < name.length() && name.charAt(index) >= '0' && name.charAt(index) <= '9') {
      index++;
    }
    return index;
  }

  private static boolean isDelimiter(char character) {
    return isBlank(character) || DELIMITERS.indexOf(character) >= 0;
  }

  /** Joined files bring byte-order marks, and pasted text brings no-break spaces. */
  private static boolean isBlank(char character) {
    return character <= ' ' || character == '\uFEFF' || Character.isSpaceChar(character);
  }
}
