package dev.clp.internal.heap;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.copy.CopyTotals;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a heap's collectors have done, counted as they go. */
final class Counters {
  /** The runs of one collection, or the marker's steps. */
  static final class Tally {
    long runs;
    long avoided;
    long nanos;
    long longestNanos;
    double reclaimedShares;

    private void noteRun(long runNanos) {
      runs++;
      nanos += runNanos;
      longestNanos = Math.max(longestNanos, runNanos);
    }

    private void add(Tally other) {
      runs += other.runs;
      avoided += other.avoided;
      nanos += other.nanos;
      longestNanos = Math.max(longestNanos, other.longestNanos);
      reclaimedShares += other.reclaimedShares;
    }
  }

  private final Map<Collection, Tally> tallies = new EnumMap<>(Collection.class);

  long reclaimedWords;
  long peakWords;
  long overruns;
  StepObserver stepObserver = StepObserver.NONE;
  private @Nullable CopyTotals copyTotals;

  Counters() {
    for (Collection kind : Collection.values()) {
      tallies.put(kind, new Tally());
    }
  }

  Tally tally(Collection kind) {
    return Objects.requireNonNull(tallies.get(kind));
  }

  boolean hasCopyTotals() {
    return copyTotals != null;
  }

  CopyTotals copyTotals() {
    if (copyTotals == null) {
      copyTotals = new CopyTotals();
    }
    return copyTotals;
  }

  void noteReclaimed(int topBefore, int topAfter) {
    reclaimedWords += topBefore - topAfter;
    peakWords = Math.max(peakWords, topBefore);
  }

  void noteCollection(Collection kind, boolean ran, long nanos, double reclaimedShare) {
    Tally tally = tally(kind);
    if (ran) {
      tally.noteRun(nanos);
      tally.reclaimedShares += reclaimedShare;
    } else {
      tally.avoided++;
    }
  }

  void noteStep(long nanos, long workCells) {
    tally(Collection.MARKING_STEP).noteRun(nanos);
    stepObserver.afterStep(nanos, workCells);
  }

  void noteOverrun() {
    overruns++;
  }

  void add(Counters other) {
    for (Collection kind : Collection.values()) {
      tally(kind).add(other.tally(kind));
    }
    reclaimedWords += other.reclaimedWords;
    overruns += other.overruns;
    if (other.hasCopyTotals()) {
      copyTotals().add(other.copyTotals());
    }
  }
}
