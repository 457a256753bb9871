package dev.clp.kl1.cli;

import dev.clp.kl1.syntax.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups the runs of a check by outcome, and describes the groups. */
final class CheckReport {
  private static final int MAX_SHOWN_CHARACTERS = 100;
  private static final int CHARACTERS_BEFORE_DIFFERENCE = 30;

  /** The runs with one outcome, and the first of them. */
  private record Group(RunOutcome outcome, Schedule schedule, long runs) {}

  private final Map<RunOutcome, Group> groups = new LinkedHashMap<>();
  private long runs;

  /** The usual order must come first: the others are described by how they differ from it. */
  void add(RunOutcome outcome, Schedule schedule) {
    Group group = groups.getOrDefault(outcome.essence(), new Group(outcome, schedule, 0));
    groups.put(outcome.essence(), new Group(group.outcome, group.schedule, group.runs + 1));
    runs++;
  }

  /** Whether all runs succeeded alike. */
  boolean isClean() {
    return groups.size() == 1 && groups.keySet().iterator().next().status() == ExitStatus.SUCCESS;
  }

  List<String> lines(ReplayCommand replay) {
    List<String> lines = new ArrayList<>();
    lines.add(
        count(groups.size(), "outcome")
            + " in the usual order and "
            + count(runs - 1, "random schedule"));
    RunOutcome usual = groups.values().iterator().next().outcome;
    int number = 0;
    for (Group group : groups.values()) {
      Long seed = group.schedule.seed();
      String first = seed == null ? "the usual order" : "seed " + seed;
      lines.add("");
      lines.add("outcome " + ++number + ": " + count(group.runs, "run") + ", first with " + first);
      describe(group.outcome, usual, lines);
      lines.add("  replay: " + replay.of(group.schedule));
    }
    return lines;
  }

  private static void describe(RunOutcome outcome, RunOutcome usual, List<String> lines) {
    lines.add("  exit status " + outcome.status());
    describeDifference("standard output", outcome.out(), usual.out(), lines);
    describeDifference("standard error", outcome.err(), usual.err(), lines);
    for (String problem : outcome.problems()) {
      problem.lines().forEach(line -> lines.add("  " + line));
    }
  }

  private static void describeDifference(
      String stream, String bytes, String usualBytes, List<String> lines) {
    if (bytes.equals(usualBytes)) {
      return;
    }
    String text = Utf8.decode(bytes);
    String usual = Utf8.decode(usualBytes);
    int same = 0;
    while (same < Math.min(text.length(), usual.length())
        && text.charAt(same) == usual.charAt(same)) {
      same++;
    }
    int lineStart = text.lastIndexOf('\n', same - 1) + 1;
    long lineNumber = 1 + text.chars().limit(lineStart).filter(code -> code == '\n').count();
    int from = Math.max(lineStart, same - CHARACTERS_BEFORE_DIFFERENCE);
    String skipped = from > lineStart ? "..." : "";
    lines.add("  " + stream + " differs in line " + lineNumber);
    lines.add("    usually: " + skipped + restOfLine(usual, from));
    lines.add("    here:    " + skipped + restOfLine(text, from));
  }

  private static String restOfLine(String text, int from) {
    int newline = text.indexOf('\n', from);
    String line = text.substring(from, newline < 0 ? text.length() : newline);
    if (line.length() > MAX_SHOWN_CHARACTERS) {
      return printable(line.substring(0, MAX_SHOWN_CHARACTERS)) + "...";
    }
    return printable(line) + (newline < 0 ? "<end>" : "");
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
