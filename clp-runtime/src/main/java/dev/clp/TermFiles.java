package dev.clp;

import static dev.clp.internal.ops.Faults.notWoven;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * Files of S-expressions. An open file is an atom, which lists and tables can hold. An output file
 * that is not closed is flushed and closed when nothing reaches it, or when the JVM exits.
 *
 * <p>Text is UTF-8 unless a charset is given. A byte-order mark overrides either, UTF-16 that
 * starts with an ASCII character needs no mark, and a line may end with LF, CRLF or CR. Bad syntax
 * and bytes that are not text throw {@link TermSyntaxException} with the file's name, the line and
 * the column. Other failures throw {@link UncheckedIOException}.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class TermFiles {
  private TermFiles() {}

  /** Opens a file for reading. */
  public static @Term long openInput(Path path) {
    throw notWoven("TermFiles.openInput");
  }

  /** Opens a file in the given charset for reading. */
  public static @Term long openInput(Path path, Charset charset) {
    throw notWoven("TermFiles.openInput");
  }

  /**
   * Makes a file of a stream, such as {@code System.in}. Reading a form waits for no more input
   * than the form needs. The stream must not run list code.
   *
   * @param name what errors call the stream
   */
  public static @Term long openInput(InputStream stream, String name, Charset charset) {
    throw notWoven("TermFiles.openInput");
  }

  /** Creates or empties a file, and opens it for writing. */
  public static @Term long openOutput(Path path) {
    throw notWoven("TermFiles.openOutput");
  }

  /** Creates or empties a file, and opens it for writing in the given charset. */
  public static @Term long openOutput(Path path, Charset charset) {
    throw notWoven("TermFiles.openOutput");
  }

  /** Opens a file for writing at its end, creating it if need be. */
  public static @Term long openAppend(Path path) {
    throw notWoven("TermFiles.openAppend");
  }

  /** As {@link #openAppend(Path)}, in the given charset. */
  public static @Term long openAppend(Path path, Charset charset) {
    throw notWoven("TermFiles.openAppend");
  }

  /** Returns whether the term is a file, open or closed. */
  public static boolean isFile(@Term long term) {
    throw notWoven("TermFiles.isFile");
  }

  /** Skips space and comments, and returns whether anything follows. */
  public static boolean hasNext(@Term long file) {
    throw notWoven("TermFiles.hasNext");
  }

  /**
   * Reads the next form into temporary cells. It and the form before it are whole, however large: a
   * form goes on in dynamic cells once it has taken half the ring. Older forms are overwritten, so
   * {@link Clp#copy} what you keep, or use {@link #readForm(long, ConsKind)}.
   *
   * @throws TermSyntaxException also if no form remains; see {@link #hasNext}
   */
  public static @Term long readForm(@Term long file) {
    throw notWoven("TermFiles.readForm");
  }

  /** Reads the next form into cells of the given kind. */
  public static @Term long readForm(@Term long file, ConsKind kind) {
    throw notWoven("TermFiles.readForm");
  }

  /** Returns the line on which the last form read began, counting from 1; 0 before the first. */
  public static int formLine(@Term long file) {
    throw notWoven("TermFiles.formLine");
  }

  /** Returns the column in which the last form read began, counting from 1; 0 before the first. */
  public static int formColumn(@Term long file) {
    throw notWoven("TermFiles.formColumn");
  }

  /**
   * Returns the rest of the line as a string without its end, or {@code NIL} at the end of the
   * file.
   *
   * @throws IllegalStateException if {@link #hasNext} has found a form that is not read yet
   */
  public static @Term long readLine(@Term long file) {
    throw notWoven("TermFiles.readLine");
  }

  /**
   * Writes a term as {@link Clp#print} does, and a line feed. A hash table, a file or a Java object
   * cannot be read back, so the first one in a file is reported on standard error.
   */
  public static void writeForm(@Term long file, @Term long term) {
    throw notWoven("TermFiles.writeForm");
  }

  /** Writes text as it is. */
  public static void writeText(@Term long file, String text) {
    throw notWoven("TermFiles.writeText");
  }

  /** Hands what has been written to the operating system. */
  public static void flush(@Term long file) {
    throw notWoven("TermFiles.flush");
  }

  /** Closes a file. Closing it again does nothing, and any other use throws. */
  public static void close(@Term long file) {
    throw notWoven("TermFiles.close");
  }

  /** Calls the action with each form of a file, read as by {@link #readForm(long)}. */
  @ListFunction
  public static void forEachForm(Path path, @NoEscape TermConsumer action) {
    forEachForm(path, UTF_8, action);
  }

  /** As {@link #forEachForm(Path, TermConsumer)}, in the given charset. */
  @ListFunction
  public static void forEachForm(Path path, Charset charset, @NoEscape TermConsumer action) {
    long file = openInput(path, charset);
    try {
      while (hasNext(file)) {
        action.accept(readForm(file));
      }
    } finally {
      close(file);
    }
  }

  /** Returns a list of all the forms of a file, in dynamic cells. */
  public static @Term long readForms(Path path) {
    throw notWoven("TermFiles.readForms");
  }

  /** As {@link #readForms(Path)}, in the given charset. */
  public static @Term long readForms(Path path, Charset charset) {
    throw notWoven("TermFiles.readForms");
  }

  /** Creates or replaces a UTF-8 file with the elements of a list, one to a line. */
  public static void writeForms(Path path, @Term long forms) {
    throw notWoven("TermFiles.writeForms");
  }
}
