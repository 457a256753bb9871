package dev.clp;

import java.time.Duration;

/**
 * What a heap had done when {@link Heap#statistics} was called. {@code toString} gives the table
 * that {@code -Dclp.stats=true} prints. A word is eight bytes, and a cons is two words.
 *
 * <p>Only clp implements this interface; later releases may add methods.
 */
public interface HeapStatistics {
  /** The occasions on which a heap collects. */
  enum Collection {
    /** The cells that one function made, as it returns. */
    FUNCTION_EXIT,

    /** The cells that a loop has made, or that repeated calls from plain Java have left. */
    LOOP,

    /** The whole dynamic area. */
    WHOLE_AREA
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

  /** Returns all the words ever allocated in the dynamic area. */
  long allocatedWords();

  /** Returns the words in use now, garbage that has yet to be collected included. */
  long usedWords();

  /** Returns the most words that were ever in use at once. */
  long peakWords();

  /** Returns the words taken from Java for the dynamic area. */
  long reservedWords();
}
