package dev.clp.kl1.cli;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.machine.mrb.MrbMode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads the usual forms of {@code kl1 run} without picocli, whose reflection takes longer than a
 * short program. It accepts only what {@link CommandParser} would read alike, and leaves all else,
 * every error included, to that.
 */
final class PlainRun {
  private PlainRun() {}

  /** Sets a command's options from a command line. If this returns false, discard the command. */
  static boolean fill(RunCommand command, List<String> words) {
    Iterator<String> rest = words.iterator();
    if (!rest.hasNext() || !rest.next().equals("run")) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    try {
      while (rest.hasNext()) {
        String word = rest.next();
        if (!word.startsWith("-")) {
          command.options.files.add(Path.of(word));
        } else if (!seen.add(word) || !setOption(command, word, rest)) {
          return false;
        }
      }
    } catch (IllegalArgumentException faultyValue) {
      return false;
    }
    return !command.options.files.isEmpty();
  }

  private static boolean setOption(RunCommand command, String name, Iterator<String> rest) {
    RunOptions options = command.options;
    switch (name) {
      case "--stats" -> command.printsStatistics = true;
      case "--no-warnings" -> options.warnings.areHidden = true;
      case "--stats-json" -> command.statisticsFile = Path.of(value(rest));
      case Schedule.SEED_OPTION -> command.seed = Long.valueOf(value(rest));
      case RunCommand.WORKERS -> command.workers = smallCount(value(rest));
      case "--goal" -> options.goal = value(rest);
      case "--dialect" -> options.source.dialect = constant(Dialect.values(), value(rest));
      case "--engine" -> options.engine = constant(EngineKind.values(), value(rest));
      case "--mrb" -> options.mrb.mode = constant(MrbMode.values(), value(rest));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String value(Iterator<String> rest) {
    String value = rest.hasNext() ? rest.next() : "";
    if (value.isEmpty() || value.startsWith("-")) {
      throw new IllegalArgumentException("No plain value");
    }
    return value;
  }

  private static int smallCount(String text) {
    int count = Integer.parseInt(text);
    if (count < 1 || !Integer.toString(count).equals(text)) {
      throw new IllegalArgumentException("No plain count");
    }
    return count;
  }

  private static <E extends Enum<E>> E constant(E[] constants, String name) {
    for (E constant : constants) {
      if (constant.name().toLowerCase(Locale.ROOT).equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("No constant " + name);
  }
}
