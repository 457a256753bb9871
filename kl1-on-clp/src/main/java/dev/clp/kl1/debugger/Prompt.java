package dev.clp.kl1.debugger;

import dev.clp.kl1.terminal.Dialogue;
import dev.clp.kl1.terminal.DialogueFault;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes commands until one lets the program go on. */
record Prompt(Dialogue dialogue, Consumer<String> out, Commands commands) {
  private static final String PROMPT = "trace> ";

  /** A word ends at white space, unless that is within an atom's quotes. */
  private static final Pattern WORD = Pattern.compile("(?:'[^']*+'|\\S)++");

  /** Once a script has ended, the program runs on to its own end. */
  Pace ask(Stop stop) {
    Pace pace = null;
    while (pace == null) {
      String line = readLine();
      if (line == null && dialogue.isInteractive()) {
        throw new TraceQuit();
      }
      pace = line == null ? Pace.toTheEnd() : obey(line, stop);
    }
    return pace;
  }

  private @Nullable String readLine() {
    while (true) {
      try {
        return dialogue.readLine(PROMPT);
      } catch (Dialogue.LineAbandoned e) {
        out.accept("quit or Ctrl-D ends the program");
      }
    }
  }

  private @Nullable Pace obey(String line, Stop stop) {
    if (line.strip().startsWith("%")) {
      return null;
    } else if (!dialogue.isInteractive()) {
      out.accept((PROMPT + line).stripTrailing());
    }
    List<String> words = WORD.matcher(line).results().map(MatchResult::group).toList();
    try {
      if (words.isEmpty()) {
        return commands.obey(Command.STEP, words, stop);
      }
      List<String> arguments = words.subList(1, words.size());
      return commands.obey(Command.of(words.get(0), arguments.size()), arguments, stop);
    } catch (CommandError error) {
      String message = dialogue.errorPrefix() + error.getMessage();
      if (!dialogue.isInteractive()) {
        // The rest of a script would be obeyed at the wrong events.
        throw new DialogueFault(message);
      }
      out.accept(message);
      return null;
    }
  }
}
