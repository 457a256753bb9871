package dev.clp.internal.text;

import dev.clp.TermSyntaxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/**
 * A place in some text, with its line and column. CR and CRLF read as one line feed. It asks a
 * stream for no character before it needs it, so that a terminal can be read a form at a time.
 */
final class Cursor {
  static final int END = -1;

  private final String prefixOfErrors;
  private final @Nullable StreamDecoder stream;
  private String text;
  private int index;
  private boolean afterCarriageReturn;
  private int line = 1;
  private int column = 1;

  Cursor(String text) {
    this.prefixOfErrors = "";
    this.stream = null;
    this.text = text;
  }

  Cursor(String name, StreamDecoder stream) {
    this.prefixOfErrors = name + ", ";
    this.stream = stream;
    this.text = "";
  }

  int peek() {
    while (index < text.length() || refill()) {
      char c = text.charAt(index);
      if (c != '\n' || !afterCarriageReturn) {
        return c == '\r' ? '\n' : c;
      }
      afterCarriageReturn = false;
      index++;
    }
    return END;
  }

  int next() {
    int c = peek();
    if (c == END) {
      return END;
    }
    afterCarriageReturn = text.charAt(index++) == '\r';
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

  static int lineOf(long position) {
    return (int) (position >>> Integer.SIZE);
  }

  static int columnOf(long position) {
    return (int) position;
  }

  TermSyntaxException error(long position, String problem) {
    String place = "line " + lineOf(position) + ", column " + columnOf(position);
    return new TermSyntaxException(
        prefixOfErrors + place + ": " + problem, lineOf(position), columnOf(position));
  }

  private boolean refill() {
    if (stream == null) {
      return false;
    }
    try {
      text = stream.nextChunk();
    } catch (CharacterCodingException e) {
      throw error(
          position(),
          stream.describeFault()
              + "; if the file has another encoding, pass its Charset when you open it");
    } catch (IOException e) {
      throw new UncheckedIOException(
          prefixOfErrors + "line " + line + ": cannot read: " + e.getMessage(), e);
    }
    index = 0;
    return !text.isEmpty();
  }
}
