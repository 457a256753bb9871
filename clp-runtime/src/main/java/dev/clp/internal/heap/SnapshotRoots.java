package dev.clp.internal.heap;

import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * The roots of the semi-static area, read a few at a time: the shadow stack, the fields, the
 * temporary ring, and every word that the dynamic area had when the cycle started. Dead dynamic
 * cells count too, so no cell anywhere ever points to a reused one.
 */
final class SnapshotRoots {
  private static final int SLICE_WORDS = 32;

  private final Memory memory;
  private final IncrementalMarker marker;

  // The fields that hold semi-static terms, linked through their entries.
  private @Nullable FieldEntry fields;
  private @Nullable FieldEntry unreadFields;
  private int newWeakHolders;

  private boolean atOnce;
  private int ringCursor;
  private int dynamicCursor;
  private int dynamicEnd;

  SnapshotRoots(Memory memory, IncrementalMarker marker) {
    this.memory = memory;
    this.marker = marker;
  }

  /**
   * The barrier for a semi-static term about to be stored in a field. The entry keeps a copy,
   * because the field can lose its value with no barrier: to a constant, to another thread, or by
   * its holder's death.
   */
  void beforeFieldStore(FieldEntry entry, long term) {
    if (entry.semiStaticTerm == 0) {
      entry.nextRoot = fields;
      fields = entry;
      newWeakHolders += entry.field.isStatic() ? 0 : 1;
    } else {
      marker.shade(entry.semiStaticTerm);
    }
    entry.semiStaticTerm = term;
  }

  /** The holders that have come since {@link #forgetNewHolders}, and may be dead by now. */
  int newWeakHolders() {
    return newWeakHolders;
  }

  void forgetNewHolders() {
    newWeakHolders = 0;
  }

  boolean hasFields() {
    return fields != null || unreadFields != null;
  }

  void start(boolean atOnce) {
    this.atOnce = atOnce;
    unreadFields = fields;
    fields = null;
    ringCursor = 0;
    dynamicCursor = 0;
    dynamicEnd = memory.top;
    memory.shadowStack.startReading();
  }

  /** Reads some roots and returns the work done, which is 0 only when all have been read. */
  int readSome() {
    if (memory.shadowStack.readOne()) {
      return 1;
    }
    if (unreadFields != null) {
      readField(unreadFields);
      return 2;
    }
    int from = ringCursor;
    long[] ring = memory.temporary.words();
    for (int end = Math.min(from + SLICE_WORDS, memory.temporary.filledWords());
        ringCursor < end; ) {
      marker.shade(ring[ringCursor++]);
    }
    if (ringCursor > from) {
      return (ringCursor - from) / Words.PAIR_WORDS;
    }
    // The ring may fill further, but only with what the snapshot has already.
    ringCursor = Integer.MAX_VALUE - SLICE_WORDS;
    if (dynamicCursor >= dynamicEnd) {
      return 0;
    }
    dynamicCursor = readDynamic(dynamicCursor, Math.min(dynamicCursor + SLICE_WORDS, dynamicEnd));
    return SLICE_WORDS / Words.PAIR_WORDS;
  }

  /** Reads what is still unread from {@code base} up, before those cells move or are freed. */
  void beforeCompaction(int base) {
    if (marker.isMarking()) {
      readDynamic(Math.max(base, dynamicCursor), dynamicEnd);
      dynamicEnd = Math.min(dynamicEnd, base);
    }
  }

  void clear() {
    fields = null;
    unreadFields = null;
  }

  /** Returns where it stopped, which is past {@code end} if a byte block lies across it. */
  private int readDynamic(int from, int end) {
    long[] words = memory.words;
    int address = from;
    while (address < end) {
      long word = words[address];
      marker.shade(word);
      address += Layout.hasRawWords(word) ? Layout.firstSlotOfBlock(word) : 1;
    }
    return address;
  }

  private void readField(FieldEntry entry) {
    unreadFields = entry.nextRoot;
    long current = RootTable.valueOf(entry);
    boolean stillHeld = current == entry.semiStaticTerm && !RootTable.isSuperseded(entry);
    // A term that the field has lost may have gone to a local since the cycle started.
    if (stillHeld || !atOnce) {
      marker.shade(entry.semiStaticTerm);
    }
    if (stillHeld) {
      entry.nextRoot = fields;
      fields = entry;
    } else {
      entry.nextRoot = null;
      entry.semiStaticTerm = 0;
    }
  }
}
