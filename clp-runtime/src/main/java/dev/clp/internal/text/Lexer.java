package dev.clp.internal.text;

import dev.clp.TermSyntaxException;

/** Splits S-expression text into tokens, skipping space and comments. */
final class Lexer {
  enum Kind {
    OPEN,
    OPEN_VECTOR,
    CLOSE,
    DOT,
    QUOTE,
    INTEGER,
    REAL,
    SYMBOL,
    STRING,
    LABEL,
    LABEL_REFERENCE,
    END
  }

  private final Cursor cursor;
  private final StringBuilder buffer = new StringBuilder();
  private long position;
  private String text = "";

  Lexer(Cursor cursor) {
    this.cursor = cursor;
  }

  Cursor cursor() {
    return cursor;
  }

  /** Where the last token began. */
  long position() {
    return position;
  }

  /** The content of the last atom or label. */
  String text() {
    return text;
  }

  TermSyntaxException error(String problem) {
    return cursor.error(position, problem);
  }

  TermSyntaxException error(long at, String problem) {
    return cursor.error(at, problem);
  }

  Kind next() {
    buffer.setLength(0);
    int c = firstOfToken();
    return switch (c) {
      case Cursor.END -> Kind.END;
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case '\'' -> Kind.QUOTE;
      case '"' -> readString();
      case '#' -> readAfterHash();
      default -> readAtom(c);
    };
  }

  private int firstOfToken() {
    while (true) {
      position = cursor.position();
      int c = cursor.next();
      if (c == ';') {
        skipLine();
      } else if (c == '#' && cursor.peek() == '|') {
        skipBlockComment();
      } else if (c == Cursor.END || !Syntax.isSpace(c)) {
        return c;
      }
    }
  }

  private Kind readString() {
    readQuoted('"', "this string is never closed");
    text = buffer.toString();
    return Kind.STRING;
  }

  private Kind readAtom(int first) {
    boolean quoted = false;
    for (int c = first; ; c = cursor.next()) {
      if (c == '|') {
        readQuoted('|', "the bar in this symbol is never closed");
        quoted = true;
      } else if (c == '\\') {
        buffer.append(readEscape("this symbol ends with a backslash"));
        quoted = true;
      } else {
        buffer.append((char) c);
      }
      if (Syntax.isDelimiter(cursor.peek())) {
        break;
      }
    }
    text = buffer.toString();
    return switch (quoted ? Syntax.Token.SYMBOL : Syntax.classify(text)) {
      case INTEGER -> Kind.INTEGER;
      case REAL -> Kind.REAL;
      case DOT -> Kind.DOT;
      case SYMBOL -> Kind.SYMBOL;
    };
  }

  private void readQuoted(char quote, String ifUnclosed) {
    for (int c = cursor.next(); c != quote; c = cursor.next()) {
      if (c == Cursor.END) {
        throw error(ifUnclosed);
      }
      buffer.append(c == '\\' ? readEscape(ifUnclosed) : (char) c);
    }
  }

  private char readEscape(String ifAtEnd) {
    int c = cursor.next();
    return switch (c) {
      case Cursor.END -> throw error(ifAtEnd);
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> readCode();
      default -> (char) c;
    };
  }

  private char readCode() {
    int code = 0;
    for (int digits = 0; digits < 4; digits++) {
      long at = cursor.position();
      int digit = Character.digit(cursor.next(), 16);
      if (digit < 0) {
        throw error(at, "a backslash and u must be followed by four hexadecimal digits");
      }
      code = code * 16 + digit;
    }
    return (char) code;
  }

  private Kind readAfterHash() {
    return switch (cursor.peek()) {
      case '(' -> {
        cursor.next();
        yield Kind.OPEN_VECTOR;
      }
      case ':' -> readAtom('#');
      case '<' ->
          throw error(
              "#<...> stands for a hash table, a file or a Java object, and cannot be read");
      default -> readLabel();
    };
  }

  private Kind readLabel() {
    while (cursor.peek() >= '0' && cursor.peek() <= '9') {
      buffer.append((char) cursor.next());
    }
    text = buffer.toString();
    int c = cursor.next();
    if (text.isEmpty() || (c != '=' && c != '#')) {
      throw error(
          "# must begin a vector #(a b), a label #1= or #1#, or a comment #| |#;"
              + " put any other symbol that starts with # between bars");
    }
    return c == '=' ? Kind.LABEL : Kind.LABEL_REFERENCE;
  }

  private void skipLine() {
    while (cursor.peek() != '\n' && cursor.peek() != Cursor.END) {
      cursor.next();
    }
  }

  private void skipBlockComment() {
    cursor.next();
    for (int depth = 1; depth > 0; ) {
      int c = cursor.next();
      if (c == Cursor.END) {
        throw error("this comment is never closed with |#");
      }
      if ((c == '|' && cursor.peek() == '#') || (c == '#' && cursor.peek() == '|')) {
        depth += c == '#' ? 1 : -1;
        cursor.next();
      }
    }
  }
}
