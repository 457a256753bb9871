package dev.clp.kl1.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Line editing, history and completion, on standard input and error. */
final class TerminalDialogue implements Dialogue {
  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  private final Terminal terminal;
  private final LineReaderImpl commands;
  private Supplier<Collection<String>> words = List::of;
  private volatile Runnable interruptAction = () -> {};

  private TerminalDialogue(Terminal terminal, @Nullable Path history) {
    this.terminal = terminal;
    this.commands = (LineReaderImpl) newReader().completer(this::complete).build();
    if (history != null) {
      commands.setHistory(new SavedHistory(history, commands));
    }
    terminal.handle(Terminal.Signal.INT, signal -> interruptAction.run());
  }

  static Dialogue open(@Nullable Path history) {
    try {
      return new TerminalDialogue(systemTerminal(), history);
    } catch (IOException e) {
      throw new DialogueFault("kl1: error: cannot use the terminal: " + e.getMessage());
    }
  }

  @Override
  public @Nullable String readLine(String prompt) throws LineAbandoned {
    return read(commands, prompt);
  }

  /** The program's input has a history of its own. */
  @Override
  public InputStream programInput(Runnable beforePrompt) {
    LineReader reader = newReader().build();
    return new TypedInput(prompt -> read(reader, prompt), beforePrompt);
  }

  @Override
  public void onInterrupt(Runnable action) {
    interruptAction = action;
  }

  @Override
  public void completeFrom(Supplier<Collection<String>> newWords) {
    words = newWords;
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw new DialogueFault("kl1: error: cannot restore the terminal: " + e.getMessage());
    }
  }

  /**
   * It is driven through {@code stty}, since native code needs a flag of the JVM. It is not asked
   * about grapheme clusters, since waiting for the answer swallows what was typed ahead.
   */
  private static Terminal systemTerminal() throws IOException {
    Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .systemOutput(TerminalBuilder.SystemOutput.SysErr)
            .provider(TerminalBuilder.PROP_PROVIDER_EXEC)
            .graphemeCluster(false)
            .build();
    // A pseudo-terminal that another program drives may have no size, and so no room for a prompt.
    if (terminal.getSize().getColumns() == 0) {
      terminal.setSize(Size.of(USUAL_COLUMNS, USUAL_ROWS));
    }
    return terminal;
  }

  private LineReaderBuilder newReader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser(new WordSplitter())
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, false);
  }

  private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (String word : words.get()) {
      // No space is added, since a bracket may follow.
      candidates.add(new Candidate(word, word, null, null, null, null, false));
    }
  }

  private static @Nullable String read(LineReader reader, String prompt) throws LineAbandoned {
    try {
      return reader.readLine(prompt);
    } catch (EndOfFileException e) {
      return null;
    } catch (UserInterruptException e) {
      throw new LineAbandoned();
    }
  }

  /** Finds the word to complete, and gives no character a shell's meaning. */
  private static final class WordSplitter extends DefaultParser {
    WordSplitter() {
      setQuoteChars(new char[0]);
      setEscapeChars(null);
    }

    @Override
    public boolean isDelimiterChar(CharSequence text, int index) {
      char character = text.charAt(index);
      return Character.isWhitespace(character) || "()[]{},|;=".indexOf(character) >= 0;
    }
  }
}
