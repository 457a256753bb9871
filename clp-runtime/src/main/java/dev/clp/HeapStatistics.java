package dev.clp;

import java.time.Duration;

/**
 * What a heap had done when {@link Heap#statistics} was called. {@code toString} gives the table
 * that {@code -Dclp.stats=true} prints. A cell is two words of eight bytes; a string or a vector
 * counts as the cells it would fill.
 *
 * <p>Only clp implements this interface; later releases may add methods.
 */
public interface HeapStatistics {
  /** The occasions on which a heap collects. */
  enum Collection {
    /** The cells that one function made, as it returns: GC-3 in the clp paper. */
    FUNCTION_EXIT,

    /** The cells that a loop has made, or that repeated calls from plain Java have left. */
    LOOP,

    /** The whole dynamic area: GC-2. */
    WHOLE_AREA,

    /** A cycle of marking the semi-static area: GC-1. Its time is the sum of its steps. */
    SEMI_STATIC,

    /** One step of such a cycle, which is the pause that the program sees. It frees nothing. */
    MARKING_STEP
  }

  /** Returns how often the collection ran to its end. */
  long runs(Collection kind);

  /** Returns how often the collection gave up because marking found too much alive. */
  long avoidedRuns(Collection kind);

  /** Returns the mean time of a run. */
  Duration meanTime(Collection kind);

  /** Returns the time of the longest run. */
  Duration longestTime(Collection kind);

  /** Returns the mean over the runs of the share of their words that they freed, from 0 to 1. */
  double meanReclaimedShare(Collection kind);

  /**
   * Returns in how many cycles the semi-static area ran dry, so that it had to grow or the cycle
   * had to be finished at once.
   */
  long markingOverruns();

  /** Returns all the cells of a kind ever made. Static cells are counted for the whole process. */
  long totalCells(ConsKind kind);

  /** Returns the cells in use now, garbage that has yet to be found included. */
  long liveCells(ConsKind kind);

  /** Returns the cells for which memory has been taken from Java. */
  long reservedCells(ConsKind kind);

  /** Returns all the words ever allocated in the dynamic area. */
  long allocatedWords();

  /** Returns the most words that the dynamic area ever had in use at once. */
  long peakWords();
}
