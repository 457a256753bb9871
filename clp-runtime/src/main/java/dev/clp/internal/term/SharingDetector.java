package dev.clp.internal.term;

import dev.clp.internal.util.VisitedCells;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a walk over a term is meeting cells again, at almost no cost to the walk of a tree.
 *
 * <p>It remembers one cell for every {@code SAMPLE_PARTS} parts visited. Until it answers yes those
 * cells are all different, so the walk has taken time linear in the term's true size. Brent's test
 * alone would not do: a term can be shared so that none of its checkpoints comes again.
 */
public final class SharingDetector {
  static final int SAMPLE_PARTS = 128;

  private @Nullable VisitedCells samples;
  private long partsSinceSample;

  /** Takes the walk's next compound, and returns whether it is known to have come before. */
  public boolean repeats(long compound, int partCount) {
    partsSinceSample += partCount;
    if (partsSinceSample < SAMPLE_PARTS) {
      return false;
    }
    partsSinceSample = 0;
    if (samples == null) {
      samples = new VisitedCells();
    }
    return repeats(compound, false, samples);
  }

  /** Takes a sample, for a walk that counts its own parts. */
  static boolean repeats(long sample, boolean isFirst, VisitedCells samples) {
    if (isFirst) {
      samples.clear();
    }
    boolean isKnown = samples.get(sample) != VisitedCells.ABSENT;
    if (!isKnown) {
      samples.add(sample, sample);
    }
    return isKnown;
  }
}
