package dev.clp.processor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the weaver makes of a source file, as text that is the same on every JDK. */
final class Listings {
  private static final Pattern INSTRUCTION = Pattern.compile("(\\d+): (\\w+) *(.*)");
  private static final Pattern HANDLER = Pattern.compile("(\\d+) +(\\d+) +(\\d+) +(.+)");
  private static final Pattern JUMP = Pattern.compile("if.*|goto");

  /** What javap says of the constant pool, and the packages of names. */
  private static final Pattern NOISE =
      Pattern.compile("#\\d.*// \\w+ (#\\d+:)?|(dev|java)[./]([a-z]+[./])+");

  private Listings() {}

  /** The plan of each woven class, followed by its code. */
  static String of(Build build, Path source) throws IOException {
    Build.Outcome outcome = build.withOptions("-Aclp.diagnostic.printPlan=all").compile(source);
    if (!outcome.succeeded()) {
      throw new AssertionError(outcome.messages());
    }
    return outcome.diagnostics().stream()
        .map(note -> note.getMessage(Locale.ROOT).replaceAll("\\R(  )?", "\n").strip())
        .sorted()
        .map(plan -> plan + "\n\n" + codeOf(build, plan.split("\\s", 3)[1]))
        .collect(Collectors.joining("\n"));
  }

  private static String codeOf(Build build, String className) {
    String[] members = build.javap(className, "-p", "-c").split("\\R(\\R|(?=  \\S.*;\\R))", -1);
    StringBuilder text = new StringBuilder();
    for (String member : members) {
      if (member.startsWith("  ")) {
        List<String> lines = member.lines().map(String::strip).toList();
        text.append(withLabels(lines)).append('\n');
      }
    }
    return NOISE.matcher(text).replaceAll("").stripTrailing() + "\n";
  }

  /** Labels stand for offsets, so that one more instruction makes one more line of difference. */
  private static String withLabels(List<String> lines) {
    List<String> targets = targetsIn(lines);
    StringBuilder text = new StringBuilder(lines.get(0)).append('\n');
    for (String line : lines) {
      Matcher instruction = INSTRUCTION.matcher(line);
      Matcher handler = HANDLER.matcher(line);
      if (instruction.matches()) {
        String offset = instruction.group(1);
        String opcode = instruction.group(2);
        String operand = instruction.group(3);
        String row =
            "%-6s%s %s"
                .formatted(
                    targets.contains(offset) ? "  " + label(offset, targets) : "",
                    opcode,
                    JUMP.matcher(opcode).matches() ? label(operand, targets) : operand);
        text.append(row.stripTrailing()).append('\n');
      } else if (handler.matches()) {
        text.append(
            "  from %s to %s, %s catches %s\n"
                .formatted(
                    label(handler.group(1), targets),
                    label(handler.group(2), targets),
                    label(handler.group(3), targets),
                    handler.group(4)));
      }
    }
    return text.toString();
  }

  private static List<String> targetsIn(List<String> lines) {
    List<String> offsets = new ArrayList<>();
    for (String line : lines) {
      Matcher instruction = INSTRUCTION.matcher(line);
      Matcher handler = HANDLER.matcher(line);
      if (instruction.matches() && JUMP.matcher(instruction.group(2)).matches()) {
        offsets.add(instruction.group(3));
      } else if (handler.matches()) {
        offsets.addAll(List.of(handler.group(1), handler.group(2), handler.group(3)));
      }
    }
    return offsets.stream().map(Integer::valueOf).distinct().sorted().map(String::valueOf).toList();
  }

  private static String label(String offset, List<String> targets) {
    return "L" + (targets.indexOf(offset) + 1);
  }
}
