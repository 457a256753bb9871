package dev.clp.internal.heap;

import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a heap, or several added together, has done so far. */
final class Counters implements HeapStatistics {
  private static final Collection[] KINDS = Collection.values();

  private final Map<Collection, Tally> tallies = new EnumMap<>(Collection.class);

  private long reclaimedWords;
  private long peakWords;

  // Only in a snapshot; a running heap has them as its top and its array.
  private long usedWords;
  private long reservedWords;

  Counters() {
    for (Collection kind : KINDS) {
      tallies.put(kind, new Tally());
    }
  }

  void noteReclaimed(int topBefore, int topAfter) {
    reclaimedWords += topBefore - topAfter;
    peakWords = Math.max(peakWords, topBefore);
  }

  void noteCollection(Collection kind, boolean ran, long nanos, double reclaimedShare) {
    Tally tally = tally(kind);
    if (ran) {
      tally.runs++;
      tally.nanos += nanos;
      tally.longestNanos = Math.max(tally.longestNanos, nanos);
      tally.reclaimedShares += reclaimedShare;
    } else {
      tally.avoided++;
    }
  }

  /** Adds a heap's counts to this snapshot. */
  void add(Memory memory) {
    Counters other = memory.collector.counters;
    for (Collection kind : KINDS) {
      tally(kind).add(other.tally(kind));
    }
    reclaimedWords += other.reclaimedWords;
    peakWords += Math.max(other.peakWords, memory.top);
    usedWords += memory.top;
    reservedWords += memory.words.length;
  }

  @Override
  public long runs(Collection kind) {
    return tally(kind).runs;
  }

  @Override
  public long avoidedRuns(Collection kind) {
    return tally(kind).avoided;
  }

  @Override
  public Duration meanTime(Collection kind) {
    return Duration.ofNanos(tally(kind).nanos / Math.max(1, runs(kind)));
  }

  @Override
  public Duration longestTime(Collection kind) {
    return Duration.ofNanos(tally(kind).longestNanos);
  }

  @Override
  public double meanReclaimedShare(Collection kind) {
    return tally(kind).reclaimedShares / Math.max(1, runs(kind));
  }

  @Override
  public long allocatedWords() {
    return reclaimedWords + usedWords;
  }

  @Override
  public long usedWords() {
    return usedWords;
  }

  @Override
  public long peakWords() {
    return peakWords;
  }

  @Override
  public long reservedWords() {
    return reservedWords;
  }

  @Override
  public String toString() {
    StringBuilder table = new StringBuilder();
    String row = "%-16s%12s%12s%12s%12s%12s%n";
    append(table, row, "collection", "runs", "avoided", "mean us", "longest us", "reclaimed");
    for (Collection kind : KINDS) {
      append(
          table,
          "%-16s%,12d%,12d%,12.1f%,12.1f%12.2f%n",
          kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          runs(kind),
          avoidedRuns(kind),
          meanTime(kind).toNanos() / 1e3,
          longestTime(kind).toNanos() / 1e3,
          meanReclaimedShare(kind));
    }
    append(table, "%n%-16s%15s%15s%15s%15s%n", "words", "allocated", "in use", "peak", "reserved");
    append(
        table,
        "%-16s%,15d%,15d%,15d%,15d%n",
        "dynamic",
        allocatedWords(),
        usedWords,
        peakWords,
        reservedWords);
    return table.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void append(StringBuilder table, String format, Object... values) {
    table.append(String.format(Locale.ROOT, format, values));
  }

  private Tally tally(Collection kind) {
    return Objects.requireNonNull(tallies.get(kind));
  }

  private static final class Tally {
    long runs;
    long avoided;
    long nanos;
    long longestNanos;
    double reclaimedShares;

    void add(Tally other) {
      runs += other.runs;
      avoided += other.avoided;
      nanos += other.nanos;
      longestNanos = Math.max(longestNanos, other.longestNanos);
      reclaimedShares += other.reclaimedShares;
    }
  }
}
