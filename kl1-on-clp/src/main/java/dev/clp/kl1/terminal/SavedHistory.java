package dev.clp.kl1.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.kl1.io.Faults;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jline.reader.LineReader;
import org.jline.reader.impl.history.DefaultHistory;

/** A history in a file. If that cannot be used, it says so once and goes on in memory. */
final class SavedHistory extends DefaultHistory {
  private static final Pattern TIME_STAMP = Pattern.compile("[0-9]{1,18}:");

  private final Path file;
  private final LineReader owner;

  SavedHistory(Path file, LineReader owner) {
    this.file = file;
    this.owner = owner;
    owner.setVariable(LineReader.HISTORY_FILE, file);
  }

  @Override
  public void load() {
    try {
      if (holdsSomethingElse()) {
        giveUp("it holds something else");
      } else {
        super.load();
      }
    } catch (IOException e) {
      giveUp(Faults.reasonFor(e));
    }
  }

  @Override
  public void save() {
    try {
      super.save();
    } catch (IOException e) {
      giveUp(Faults.reasonFor(e));
    }
  }

  /** JLine would rewrite the file without the lines that it cannot read. */
  private boolean holdsSomethingElse() throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!TIME_STAMP.matcher(line).lookingAt()) {
          return true;
        }
      }
      return false;
    }
  }

  private void giveUp(String reason) {
    owner.getVariables().remove(LineReader.HISTORY_FILE);
    owner.printAbove("kl1: warning: cannot keep the history in " + file + ": " + reason);
  }
}
