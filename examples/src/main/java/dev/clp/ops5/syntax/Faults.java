package dev.clp.ops5.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The faults found in some sources, to be reported together in the order of the text. */
public final class Faults {
  private record Entry(int sourceNumber, int line, String message) {}

  private final List<String> sources = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Gives a source its place in the report. */
  public int enter(String source) {
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return sources.indexOf(source);
  }

  public void add(Fault fault, String source, int line, @Nullable String rule) {
    entries.add(new Entry(enter(source), line, fault.describe(source, line, rule)));
  }

  /** Adds a fault of a whole source, whose reason names it. */
  public void add(Fault fault, String source) {
    entries.add(new Entry(enter(source), 0, fault.reason()));
  }

  /** The messages, one to a line. */
  public String report() {
    entries.sort(Comparator.comparingInt(Entry::sourceNumber).thenComparingInt(Entry::line));
    return String.join("\n", entries.stream().map(Entry::message).toList());
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }
}
