package dev.clp.kl1.cli;

import static java.util.stream.Collectors.joining;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.mrb.Ledger;
import dev.clp.kl1.machine.mrb.Ledger.Cause;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A {@link Ledger} as tables and as JSON. */
final class MrbReport {
  /** Named figures, each shown as a share of {@code whole}. */
  private record Section(String key, String title, Map<String, Long> figures, long whole) {}

  private final List<Section> sections;

  MrbReport(Ledger ledger) {
    long total = ledger.totalWords();
    sections =
        List.of(
            new Section("termWords", "words of variables and structures", words(ledger), total),
            new Section("reclaimedWords", "words reclaimed by", causes(ledger), total),
            partition("lifetimeWords", "reclaimed words by age in reductions", lifetimes(ledger)),
            partition("freeListAccesses", "free-list accesses", accesses(ledger)),
            partition("instructions", "instructions", instructions(ledger)));
  }

  String tables() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      text.append(String.format("%n%s%n", section.title()));
      for (Map.Entry<String, Long> figure : section.figures().entrySet()) {
        double share = (double) figure.getValue() / Math.max(1, section.whole());
        text.append(
            String.format(
                Locale.ROOT, "  %-24s%,16d%7.2f%n", figure.getKey(), figure.getValue(), share));
      }
    }
    return text.toString();
  }

  /** Members of a JSON object, one for each table. */
  List<String> jsonMembers() {
    return sections.stream()
        .map(section -> "\"" + section.key() + "\": " + jsonObject(section.figures()))
        .toList();
  }

  private static String jsonObject(Map<String, Long> figures) {
    return figures.entrySet().stream()
        .map(figure -> "\"" + figure.getKey() + "\": " + figure.getValue())
        .collect(joining(", ", "{", "}"));
  }

  private static Section partition(String key, String title, Map<String, Long> figures) {
    long sum = figures.values().stream().mapToLong(Long::longValue).sum();
    return new Section(key, title, figures, sum);
  }

  private static Map<String, Long> words(Ledger ledger) {
    Map<String, Long> figures = new LinkedHashMap<>();
    figures.put("total", ledger.totalWords());
    figures.put("peak", ledger.peakWords());
    return figures;
  }

  private static Map<String, Long> causes(Ledger ledger) {
    Map<String, Long> figures = new LinkedHashMap<>();
    for (Cause cause : Cause.values()) {
      if (cause != Cause.GOAL_STARTED) {
        figures.put(cause.name().toLowerCase(Locale.ROOT), ledger.reclaimedWords(cause));
      }
    }
    return figures;
  }

  private static Map<String, Long> lifetimes(Ledger ledger) {
    Map<String, Long> figures = new LinkedHashMap<>();
    int last = Ledger.LIFETIME_CLASSES - 1;
    for (int i = 0; i < last; i++) {
      figures.put("up_to_" + Ledger.lifetimeBound(i), ledger.wordsWithLifetime(i));
    }
    figures.put("longer", ledger.wordsWithLifetime(last));
    figures.put("outlived_its_slice", ledger.wordsOlderThanSlice());
    return figures;
  }

  private static Map<String, Long> accesses(Ledger ledger) {
    Map<String, Long> figures = new LinkedHashMap<>();
    figures.put("taken", ledger.freeListTakes());
    figures.put("returned", ledger.freeListReturns());
    return figures;
  }

  private static Map<String, Long> instructions(Ledger ledger) {
    Map<String, Long> figures = new LinkedHashMap<>();
    for (Opcode opcode : Opcode.values()) {
      if (ledger.executions(opcode) > 0) {
        figures.put(opcode.mnemonic(), ledger.executions(opcode));
      }
    }
    return figures;
  }
}
