package dev.clp.internal.text;

import dev.clp.TermSyntaxException;
import dev.clp.internal.heap.core.StackProbe;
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

  /** Linked forward only, so the text that is kept is that since the {@link Mark}. */
  private static final class Chunk {
    String text = "";
    @Nullable Chunk next;
  }

  /** A place to come back to. */
  static final class Mark {
    private final Chunk chunk;
    private final int index;
    private final boolean afterCarriageReturn;
    private final int line;
    private final int column;

    Mark(Cursor cursor) {
      chunk = cursor.chunk;
      index = cursor.index;
      afterCarriageReturn = cursor.afterCarriageReturn;
      line = cursor.line;
      column = cursor.column;
    }
  }

  private final String prefixOfErrors;
  private final @Nullable StreamDecoder stream;
  private Chunk chunk = new Chunk();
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

  String restOfLine() {
    StringBuilder rest = new StringBuilder();
    for (int c = next(); c != '\n' && c != END; c = next()) {
      rest.append((char) c);
    }
    return rest.toString();
  }

  void rewindTo(Mark mark) {
    chunk = mark.chunk;
    text = chunk.text;
    index = mark.index;
    afterCarriageReturn = mark.afterCarriageReturn;
    line = mark.line;
    column = mark.column;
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
    if (chunk.next == null) {
      readChunk(stream);
    }
    if (chunk.next == null) {
      return false;
    }
    chunk = chunk.next;
    text = chunk.text;
    index = 0;
    return true;
  }

  private void readChunk(StreamDecoder source) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    Chunk next = new Chunk();
    try {
      next.text = source.nextChunk();
      chunk.next = next.text.isEmpty() ? null : next;
    } catch (CharacterCodingException e) {
      throw error(
          position(),
          source.describeFault()
              + "; if the file has another encoding, pass its Charset when you open it");
    } catch (IOException e) {
      throw new UncheckedIOException(
          prefixOfErrors + "line " + line + ": cannot read: " + e.getMessage(), e);
    }
  }
}
