package dev.clp.internal.text;

import dev.clp.TermSyntaxException;

/** A place in some text, with its line and column. CR and CRLF read as one line feed. */
final class Cursor {
  static final int END = -1;

  private final String text;
  private int index;
  private int line = 1;
  private int column = 1;

  Cursor(String text) {
    this.text = text;
  }

  int peek() {
    int c = index < text.length() ? text.charAt(index) : END;
    return c == '\r' ? '\n' : c;
  }

  int next() {
    int c = peek();
    if (c == END) {
      return END;
    }
    index += text.startsWith("\r\n", index) ? 2 : 1;
    if (c == '\n') {
      line++;
      column = 1;
    } else if (!Character.isLowSurrogate((char) c)) {
      column++;
    }
    return c;
  }

  /** The line and column of the next character, in one word. */
  long position() {
    return (long) line << Integer.SIZE | column;
  }

  TermSyntaxException error(long position, String problem) {
    int errorLine = (int) (position >>> Integer.SIZE);
    int errorColumn = (int) position;
    return new TermSyntaxException(
        "line " + errorLine + ", column " + errorColumn + ": " + problem, errorLine, errorColumn);
  }
}
