package dev.clp.internal.heap.semistatic;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Java arrays that belong to one semi-static cell, for a structure such as a hash table that is
 * faster in arrays of its own. They count towards the heap's limit, are marked with the cell, and
 * may hold only what the cell could. A term that is overwritten in them must be shaded first.
 */
public abstract class Annex {
  // These belong to the Annexes.
  long words;
  long keptInCycle;
  @Nullable Annex next;

  // These belong to the marker.
  int unreadSlice;
  @Nullable Annex nextGrey;

  protected Annex() {}

  /**
   * Shades the terms of one slice, which is about {@link IncrementalMarker#SLICE_WORDS} words. A
   * term must never move from one slice to another.
   *
   * @return whether there was a slice of that number
   */
  protected abstract boolean readSlice(int slice, LongConsumer shade);
}
