package dev.clp.internal.text;

import dev.clp.ConsKind;
import dev.clp.TermSyntaxException;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Space;
import dev.clp.internal.term.Copier;
import dev.clp.internal.term.Strings;
import dev.clp.internal.word.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A stream of forms and lines. The JDK closes its file if it becomes unreachable. A read that is
 * cut short by a full heap or stack has read nothing: the next one starts at the same place.
 */
public final class InputFile implements TextFile {
  private final String name;
  private final InputStream input;

  /** Null once the file is closed, so that its buffers go at once. */
  private @Nullable Lexer lexer;

  /** The first token of the next form, once {@link #hasNext} has read it. */
  private Lexer.@Nullable Kind lookahead;

  private long formPosition;

  /** Where the form or line that is being read began. */
  private Cursor.Mark start;

  private boolean isMidway;

  public InputFile(String name, InputStream input, Charset charset) {
    this.name = name;
    this.input = input;
    Cursor cursor = new Cursor(name, new StreamDecoder(input, charset));
    this.start = new Cursor.Mark(cursor);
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
    Lexer open = begin();
    try {
      lookahead = lookahead == null ? open.next() : lookahead;
    } catch (TermSyntaxException | UncheckedIOException e) {
      isMidway = false;
      throw e;
    }
    isMidway = false;
    return lookahead != Lexer.Kind.END;
  }

  public long read(ConsKind kind, Memory memory) {
    Space space =
        kind == ConsKind.TEMPORARY ? new BufferSpace(memory) : Copier.spaceOf(kind, memory);
    Lexer open = begin();
    long form;
    try {
      Lexer.Kind first = lookahead == null ? open.next() : lookahead;
      lookahead = null;
      formPosition = open.position();
      form = TermReader.readForm(first, open, space);
    } catch (TermSyntaxException | UncheckedIOException e) {
      isMidway = false;
      throw e;
    }
    isMidway = false;
    return form;
  }

  /** The rest of the line without its end, or nil at the end of the file. */
  public long readLine(Space space) {
    Cursor cursor = begin().cursor();
    if (lookahead != null && lookahead != Lexer.Kind.END) {
      isMidway = false;
      throw new IllegalStateException(
          "Cannot read a line of " + name + ": hasNext has begun a form. Read the form first.");
    }
    long line = cursor.peek() == Cursor.END ? Words.NIL : Strings.make(cursor.restOfLine(), space);
    isMidway = false;
    return line;
  }

  public int formLine() {
    return Cursor.lineOf(formPosition);
  }

  public int formColumn() {
    return Cursor.columnOf(formPosition);
  }

  @Override
  public void close() {
    lexer = null;
    start = new Cursor.Mark(new Cursor(""));
    try {
      input.close();
    } catch (IOException e) {
      throw TextFile.failure("close", name, e);
    }
  }

  /** Undoes a read that was cut short, and notes that another is under way. */
  private Lexer begin() {
    if (lexer == null) {
      throw TextFile.closed(name);
    }
    if (isMidway) {
      lexer.cursor().rewindTo(start);
      lookahead = null;
    } else if (lookahead == null) {
      start = new Cursor.Mark(lexer.cursor());
    }
    isMidway = true;
    return lexer;
  }
}
