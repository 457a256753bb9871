package dev.clp.internal.text;

import dev.clp.ConsKind;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.term.Copier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A stream of forms and lines. The JDK closes its file if it becomes unreachable. */
public final class InputFile implements TextFile {
  private final String name;
  private final InputStream input;
  private final Cursor cursor;
  private final Lexer lexer;

  /** The first token of the next form, once {@link #hasNext} has read it. */
  private Lexer.@Nullable Kind lookahead;

  private long formPosition;
  private boolean closed;

  public InputFile(String name, InputStream input, Charset charset) {
    this.name = name;
    this.input = input;
    this.cursor = new Cursor(name, new StreamDecoder(input, charset));
    this.lexer = new Lexer(cursor);
  }

  public static InputFile open(Path path, Charset charset) {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a directory");
      }
      return new InputFile(path.toString(), Files.newInputStream(path), charset);
    } catch (IOException e) {
      throw TextFile.failure("read", path.toString(), e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  public boolean hasNext() {
    return firstToken() != Lexer.Kind.END;
  }

  public long read(ConsKind kind, Memory memory) {
    Space space =
        kind == ConsKind.TEMPORARY ? new BufferSpace(memory) : Copier.spaceOf(kind, memory);
    Lexer.Kind first = firstToken();
    lookahead = null;
    formPosition = lexer.position();
    return TermReader.readForm(first, lexer, space);
  }

  /** The rest of the line without its end, or null at the end of the file. */
  public @Nullable String readLine() {
    requireOpen();
    if (lookahead != null && lookahead != Lexer.Kind.END) {
      throw new IllegalStateException(
          "Cannot read a line of " + name + ": hasNext has begun a form. Read the form first.");
    }
    if (cursor.peek() == Cursor.END) {
      return null;
    }
    StringBuilder line = new StringBuilder();
    for (int c = cursor.next(); c != '\n' && c != Cursor.END; c = cursor.next()) {
      line.append((char) c);
    }
    return line.toString();
  }

  public int formLine() {
    return Cursor.lineOf(formPosition);
  }

  public int formColumn() {
    return Cursor.columnOf(formPosition);
  }

  @Override
  public void close() {
    closed = true;
    try {
      input.close();
    } catch (IOException e) {
      throw TextFile.failure("close", name, e);
    }
  }

  private Lexer.Kind firstToken() {
    requireOpen();
    if (lookahead == null) {
      lookahead = lexer.next();
    }
    return lookahead;
  }

  private void requireOpen() {
    if (closed) {
      throw TextFile.closed(name);
    }
  }
}
