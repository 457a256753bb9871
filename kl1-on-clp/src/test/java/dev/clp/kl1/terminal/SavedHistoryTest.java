package dev.clp.kl1.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedHistoryTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @TempDir Path directory;

  @Test
  void linesOutliveTheProcess() throws IOException {
    type("first", directory.resolve("history"));
    assertThat(type("second", directory.resolve("history"))).containsExactly("first", "second");
  }

  @Test
  void fileOfAnotherKindIsLeftAlone() throws IOException {
    Path file = Files.writeString(directory.resolve("notes"), "notes\n");
    assertThat(type("goal", file)).containsExactly("goal");
    assertThat(file).hasContent("notes\n");
    assertThat(screen.toString(UTF_8)).containsOnlyOnce("it holds something else");
  }

  @Test
  void fileThatCannotBeWrittenGetsAWarning() throws IOException {
    Path file = Files.writeString(directory.resolve("plain"), "").resolve("history");
    assertThat(type("goal", file)).containsExactly("goal");
    assertThat(screen.toString(UTF_8)).containsOnlyOnce("cannot keep the history");
  }

  /** Enters a line at a new terminal, and returns its history. */
  private List<String> type(String line, Path file) throws IOException {
    byte[] keys = (line + "\n").getBytes(UTF_8);
    try (Terminal terminal = new DumbTerminal(new ByteArrayInputStream(keys), screen)) {
      LineReaderImpl reader = new LineReaderImpl(terminal);
      reader.setHistory(new SavedHistory(file, reader));
      reader.readLine("> ");
      List<String> lines = new ArrayList<>();
      reader.getHistory().forEach(entry -> lines.add(entry.line()));
      return lines;
    }
  }
}
