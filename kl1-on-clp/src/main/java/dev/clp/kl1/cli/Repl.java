package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.repl.Query;
import dev.clp.kl1.repl.Workspace;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.terminal.Dialogue;
import dev.clp.kl1.terminal.PlainText;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The loop of {@code kl1 repl}. No fault of a goal or a file ends it. */
final class Repl {
  private static final String HELP =
      """
      GOAL, ...       Run goals, and print the values of their variables.
      :trace GOAL     The same, under the tracer.
      :load FILE...   Add files, or read them again. Put a name with spaces in double quotes.
      :reload         Read all files again.
      :list           List the predicates that can be called.
      :help           Show this list.
      :quit           Leave, as Ctrl-D does. Ctrl-C stops only the goal.\
      """;

  private static final List<String> COMMANDS =
      List.of(":trace", ":load", ":reload", ":list", ":help", ":quit");

  private static final Pattern FILE_NAME = Pattern.compile("\"([^\"]+)\"|\\S+");

  private final ReplCommand settings;
  private final Environment environment;
  private final Dialogue dialogue;
  private final Dialect dialect;
  private final Workspace workspace;
  private final PrintStream out;
  private final PrintStream err;

  Repl(ReplCommand settings, Environment environment, Dialogue dialogue) {
    this.settings = settings;
    this.environment = environment;
    this.dialogue = dialogue;
    this.dialect = settings.source.dialect;
    this.workspace = new Workspace(dialect);
    this.out = new PrintStream(environment.out(), true, UTF_8);
    this.err = environment.err();
  }

  /** A script's exit status is the worst of its lines. */
  int converse() throws UsageException, CompilationException {
    load(settings.files);
    if (dialogue.isInteractive()) {
      err.println("Type a goal, or :help.");
    }
    int worst = ExitStatus.SUCCESS;
    for (String line = read(); line != null && !line.strip().equals(":quit"); line = read()) {
      String entry = line;
      worst = Math.max(worst, ExitStatus.of(() -> obey(entry), err));
    }
    return dialogue.isInteractive() ? ExitStatus.SUCCESS : worst;
  }

  /** A command, or the lines of a goal; null at the end. */
  private @Nullable String read() {
    dialogue.completeFrom(this::completions);
    try {
      String text = dialogue.readLine("?- ");
      while (text != null && !isCommand(text) && needsMore(text)) {
        String more = dialogue.readLine("|  ");
        if (more == null) {
          break;
        }
        text += "\n" + more;
      }
      return text;
    } catch (Dialogue.LineAbandoned e) {
      return "";
    }
  }

  private boolean needsMore(String text) {
    return !Query.isBlank(text, dialect) && Query.isUnfinished(text, dialect);
  }

  private int obey(String text) throws UsageException, CompilationException {
    if (!isCommand(text)) {
      return Query.isBlank(text, dialect) ? ExitStatus.SUCCESS : run(text, false);
    }
    String[] parts = text.strip().split("\\s+", 2);
    String rest = parts.length > 1 ? parts[1] : "";
    switch (parts[0] + (rest.isEmpty() ? "" : " ...")) {
      case ":trace ..." -> {
        return run(rest, true);
      }
      case ":load ..." -> load(filesIn(rest));
      case ":reload" -> load(workspace.files());
      case ":list" -> workspace.predicates().forEach(id -> out.println(PlainText.of("" + id)));
      case ":help" -> out.println(HELP);
      default -> throw mistake("cannot obey " + text.strip() + "; :help lists the commands");
    }
    return ExitStatus.SUCCESS;
  }

  private int run(String text, boolean isTraced) throws UsageException, CompilationException {
    Query query;
    try {
      query = Query.parse(text, dialect);
    } catch (SourceError error) {
      throw new UsageException(PlainText.of(error.report()));
    }
    return new QueryRun(settings, dialogue, workspace, query).run(environment, isTraced);
  }

  private void load(List<Path> files) throws UsageException, CompilationException {
    try {
      settings.warnings.print(workspace.load(files), environment);
    } catch (IOException e) {
      throw new UsageException(PlainText.of(String.valueOf(e.getMessage())));
    }
  }

  private List<Path> filesIn(String text) throws UsageException {
    try {
      return FILE_NAME
          .matcher(text)
          .results()
          .map(name -> Path.of(name.group(1) == null ? name.group() : name.group(1)))
          .toList();
    } catch (InvalidPathException e) {
      throw mistake(String.valueOf(e.getMessage()));
    }
  }

  private UsageException mistake(String message) {
    return new UsageException(PlainText.of(dialogue.errorPrefix() + message));
  }

  private Collection<String> completions() {
    Set<String> words = new TreeSet<>(COMMANDS);
    words.addAll(workspace.callableNames());
    return words;
  }

  private static boolean isCommand(String text) {
    return text.stripLeading().startsWith(":");
  }
}
