package dev.clp.kl1.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Writes, for a POSIX shell, the {@code kl1 run} that repeats one run of a {@code kl1 check}. */
final class ReplayCommand {
  private static final Set<String> NOT_REPEATED =
      Set.of(CheckCommand.SEEDS, CheckCommand.FIRST_SEED, RunOptions.MAX_REDUCTIONS);

  /** All that follows the schedule's options. */
  private final List<String> rest = new ArrayList<>();

  ReplayCommand(ParseResult check, List<Path> files, List<String> arguments) {
    for (OptionSpec option : check.matchedOptions()) {
      if (!NOT_REPEATED.contains(option.longestName())) {
        addOption(option);
      }
    }
    for (Path file : files) {
      rest.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    }
    if (!arguments.isEmpty()) {
      rest.add("--");
      rest.addAll(arguments);
    }
  }

  String of(Schedule schedule) {
    List<String> words = new ArrayList<>(List.of("kl1", "run"));
    if (schedule.seed() != null) {
      words.addAll(List.of(Schedule.SEED_OPTION, schedule.seed().toString()));
    }
    if (schedule.maxReductions() != null) {
      words.addAll(List.of(RunOptions.MAX_REDUCTIONS, schedule.maxReductions().toString()));
    }
    words.addAll(rest);
    return words.stream().map(ReplayCommand::quote).collect(Collectors.joining(" "));
  }

  private void addOption(OptionSpec option) {
    if (!option.typeInfo().isBoolean()) {
      rest.add(option.longestName());
      rest.addAll(option.originalStringValues());
    } else if (option.<Boolean>getValue()) {
      rest.add(option.longestName());
    }
  }

  private static String quote(String word) {
    return word.matches("[A-Za-z0-9_./:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
