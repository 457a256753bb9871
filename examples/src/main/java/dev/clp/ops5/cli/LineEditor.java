package dev.clp.ops5.cli;

import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.syntax.Fault;
import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The terminal under the prompt: editing, history, and Ctrl-C that stops a run but not the shell.
 */
final class LineEditor implements AutoCloseable {
  private final Terminal terminal;
  private final LineReader reader;

  LineEditor(Interpreter interpreter) {
    try {
      terminal = TerminalBuilder.builder().system(true).dumb(true).build();
    } catch (IOException e) {
      throw Fault.ofIo("use the terminal", e);
    }
    terminal.handle(Terminal.Signal.INT, signal -> interpreter.isInterrupted = true);
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
  }

  /** Returns null at the end of the input. */
  @Nullable String readLine(boolean isContinuation) {
    try {
      return reader.readLine(isContinuation ? "  ... " : "ops5> ");
    } catch (UserInterruptException e) {
      // JLine may also have interrupted this thread, which would end the next read at once.
      Thread.interrupted();
      throw new Fault("Type exit or Ctrl-D to leave.");
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw Fault.ofIo("restore the terminal", e);
    }
  }
}
