package dev.clp.internal.heap.stats;

import dev.clp.ConsKind;
import dev.clp.HeapStatistics;
import dev.clp.internal.heap.core.Area;
import dev.clp.internal.heap.core.StaticArea;
import dev.clp.internal.word.Symbols;
import dev.clp.internal.word.Words;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Formatter;
import java.util.Locale;
import java.util.Map;

/** A snapshot of one heap's figures, or the sum of several heaps'. */
public final class Statistics implements HeapStatistics {
  /** One row of the paper's table 4, in words. */
  private record Usage(long total, long live, long reserved) {
    Usage plus(Usage other) {
      return new Usage(total + other.total, live + other.live, reserved + other.reserved);
    }
  }

  private final Counters counters = new Counters(0);
  private final Map<ConsKind, Usage> usages = new EnumMap<>(ConsKind.class);
  private int symbols;

  public static Statistics of(Counters heap) {
    Statistics statistics = new Statistics();
    statistics.counters.add(heap);
    for (Area area : heap.areas) {
      statistics.usages.put(
          area.kind(), new Usage(area.allocatedWords(), area.liveWords(), area.reservedWords()));
    }
    statistics.counters.peakWords =
        Math.max(heap.peakWords, statistics.usage(ConsKind.DYNAMIC).live());
    statistics.measureProcess();
    return statistics;
  }

  public void add(Statistics other) {
    counters.add(other.counters);
    counters.peakWords += other.counters.peakWords;
    other.usages.forEach((kind, more) -> usages.put(kind, usage(kind).plus(more)));
    measureProcess();
  }

  /** These belong to the process, so they are not summed. */
  private void measureProcess() {
    int staticWords = StaticArea.usedWords();
    usages.put(ConsKind.STATIC, new Usage(staticWords, staticWords, StaticArea.reservedWords()));
    symbols = Symbols.count();
  }

  @Override
  public long runs(Collection kind) {
    return counters.tally(kind).runs;
  }

  @Override
  public long avoidedRuns(Collection kind) {
    return counters.tally(kind).avoided;
  }

  @Override
  public Duration meanTime(Collection kind) {
    return Duration.ofNanos(counters.tally(kind).nanos / Math.max(1, runs(kind)));
  }

  @Override
  public Duration longestTime(Collection kind) {
    return Duration.ofNanos(counters.tally(kind).longestNanos);
  }

  @Override
  public double meanReclaimedShare(Collection kind) {
    return counters.tally(kind).reclaimedShares / Math.max(1, runs(kind));
  }

  @Override
  public long markingOverruns() {
    return counters.overruns;
  }

  @Override
  public long totalCells(ConsKind kind) {
    return usage(kind).total() / Words.PAIR_WORDS;
  }

  @Override
  public long liveCells(ConsKind kind) {
    return usage(kind).live() / Words.PAIR_WORDS;
  }

  @Override
  public long reservedCells(ConsKind kind) {
    return usage(kind).reserved() / Words.PAIR_WORDS;
  }

  @Override
  public long allocatedWords() {
    return usage(ConsKind.DYNAMIC).total();
  }

  @Override
  public long peakWords() {
    return counters.peakWords;
  }

  @Override
  public String toString() {
    Formatter table = new Formatter(Locale.ROOT);
    table.format("%-16s%12s%12s", "collection", "runs", "avoided");
    table.format("%12s%12s%12s%n", "mean us", "longest us", "reclaimed");
    for (Collection kind : Collection.values()) {
      table.format("%-16s%,12d%,12d", label(kind), runs(kind), avoidedRuns(kind));
      table.format("%,12.1f", meanTime(kind).toNanos() / 1e3);
      table.format("%,12.1f%12.2f%n", longestTime(kind).toNanos() / 1e3, meanReclaimedShare(kind));
    }
    table.format("%n%-16s%15s%15s%15s%n", "cells", "total", "live", "reserved");
    for (ConsKind kind : ConsKind.values()) {
      table.format("%-16s%,15d", label(kind), totalCells(kind));
      table.format("%,15d%,15d%n", liveCells(kind), reservedCells(kind));
    }
    table.format("%npeak dynamic cells %,d, ", peakWords() / Words.PAIR_WORDS);
    table.format("symbols %,d, marking overruns %,d%n", symbols, markingOverruns());
    if (counters.hasCopyTotals()) {
      table.format("%n%s", counters.copyTotals());
    }
    return table.toString();
  }

  private static String label(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace("semi_", "semi-").replace('_', ' ');
  }

  private Usage usage(ConsKind kind) {
    return usages.getOrDefault(kind, new Usage(0, 0, 0));
  }
}
