package dev.clp.kl1.terminal;

import dev.clp.kl1.io.Host;
import java.io.Console;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where commands come from: a user at a terminal, or a script. */
public interface Dialogue extends AutoCloseable {
  /** The user has pressed Ctrl-C in place of finishing a line. */
  final class LineAbandoned extends Exception {
    private static final long serialVersionUID = 1L;
  }

  /**
   * Talks on the terminal if standard input and error are one, and else reads standard input.
   *
   * @param history the file in which a terminal keeps its lines, if any
   */
  @SuppressWarnings("SystemConsoleNull") // The launcher chooses the console that is null in a pipe.
  static Dialogue on(Host.Streams streams, @Nullable Path history) {
    if (streams.areInherited()) {
      if (Ttys.areInputAndError()) {
        return TerminalDialogue.open(history);
      }
      Console console = File.separatorChar == '/' ? null : System.console();
      if (console != null) {
        return new ConsoleDialogue(console);
      }
    }
    return new Script("standard input", streams.in());
  }

  /** The next line, or null at the end. Only a terminal shows the prompt. */
  @Nullable String readLine(String prompt) throws LineAbandoned;

  default boolean isInteractive() {
    return true;
  }

  /** What begins a message about the last line. */
  default String errorPrefix() {
    return "error: ";
  }

  /**
   * Standard input for a program that runs meanwhile. It never takes a command.
   *
   * @param beforePrompt is run whenever the user is about to be asked for a line
   */
  InputStream programInput(Runnable beforePrompt);

  /** Sets what Ctrl-C does while no line is being read. Another thread will run it. */
  default void onInterrupt(Runnable action) {}

  /** Sets the words that Tab completes. */
  default void completeFrom(Supplier<Collection<String>> words) {}

  @Override
  default void close() {}
}
