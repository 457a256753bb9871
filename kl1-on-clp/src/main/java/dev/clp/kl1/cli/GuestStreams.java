package dev.clp.kl1.cli;

import dev.clp.kl1.io.Faults;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.terminal.LineWatcher;
import dev.clp.kl1.terminal.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The standard streams of one run, for a program that shares them with a dialogue. */
final class GuestStreams implements AutoCloseable {
  static final String INPUT_HELP = "The program's standard input.";

  final Host host;

  private final @Nullable InputStream file;
  private final LineWatcher out;
  private final LineWatcher err;
  private final PrintStream notes;
  private final boolean isOutputOnScreen;

  /**
   * @param usualInput makes the input, given what to do before it prompts
   * @param input a file for the program to read in place of the usual input, or null
   */
  GuestStreams(
      Environment environment, Function<Runnable, InputStream> usualInput, @Nullable Path input)
      throws UsageException {
    this.file = input == null ? null : open(input);
    this.out = new LineWatcher(environment.out());
    this.err = new LineWatcher(environment.streams().err());
    this.notes = environment.err();
    this.isOutputOnScreen = environment.streams().interactive();
    // They do not count as inherited, or a command that the program runs could read the dialogue.
    InputStream in = file == null ? usualInput.apply(this::finishLine) : file;
    this.host =
        new Host(new Host.Streams(in, out, err, isOutputOnScreen, false), environment.arguments());
  }

  static InputStream open(Path file) throws UsageException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory");
      }
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new UsageException("kl1: error: cannot read " + file + ": " + Faults.reasonFor(e));
    }
  }

  /** Writes a line on standard error, after all that the program has written. */
  void note(String line) {
    host.flushStandardStreams();
    finishLine();
    notes.println(PlainText.of(line));
  }

  private void finishLine() {
    String missing = err.takeLineEnd() + (isOutputOnScreen ? out.takeLineEnd() : "");
    if (!missing.isEmpty()) {
      notes.println();
    }
  }

  /** The line feed that the program's output lacks at its end, if it does. */
  String takeLineEnd() {
    return out.takeLineEnd();
  }

  @Override
  public void close() throws UsageException {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UsageException("kl1: error: cannot close the input: " + Faults.reasonFor(e));
    }
  }
}
