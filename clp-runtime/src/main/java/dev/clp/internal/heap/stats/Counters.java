package dev.clp.internal.heap.stats;

import dev.clp.HeapStatistics.Collection;
import dev.clp.internal.copy.CopyTotals;
import dev.clp.internal.heap.core.Area;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a heap's collectors have done, counted as they go. */
public final class Counters {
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

  public final Pauses pauses = new Pauses();

  final int heapId;
  Area[] areas = {};
  long peakWords;
  long overruns;
  private @Nullable StepObserver stepObserver;
  private @Nullable CopyTotals copyTotals;

  public Counters(int heapId) {
    this.heapId = heapId;
    for (Collection kind : Collection.values()) {
      tallies.put(kind, new Tally());
    }
  }

  /** Names the areas whose sizes go into the statistics. */
  public void measure(Area... ownAreas) {
    areas = ownAreas;
  }

  public void observeSteps(StepObserver observer) {
    stepObserver = observer;
  }

  Tally tally(Collection kind) {
    return Objects.requireNonNull(tallies.get(kind));
  }

  public boolean hasCopyTotals() {
    return copyTotals != null;
  }

  public CopyTotals copyTotals() {
    if (copyTotals == null) {
      copyTotals = new CopyTotals();
    }
    return copyTotals;
  }

  /** To be called with the top of the dynamic area before it falls. */
  public void notePeak(int top) {
    peakWords = Math.max(peakWords, top);
  }

  public void noteCollection(Collection kind, boolean ran, long nanos, double reclaimedShare) {
    Tally tally = tally(kind);
    if (ran) {
      tally.noteRun(nanos);
      tally.reclaimedShares += reclaimedShare;
    } else {
      tally.avoided++;
    }
    FlightEvents.collected(this, kind, ran, nanos, reclaimedShare);
  }

  public void noteStep(long nanos, long workCells) {
    tally(Collection.MARKING_STEP).noteRun(nanos);
    if (stepObserver != null) {
      stepObserver.afterStep(nanos, workCells);
    }
  }

  public void noteOverrun() {
    overruns++;
  }

  public void noteClosing() {
    FlightEvents.countCells(this);
  }

  void add(Counters other) {
    for (Collection kind : Collection.values()) {
      tally(kind).add(other.tally(kind));
    }
    overruns += other.overruns;
    if (other.hasCopyTotals()) {
      copyTotals().add(other.copyTotals());
    }
  }
}
