package dev.clp.internal.heap;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Term} fields that point into the dynamic area, in the order of their last store.
 *
 * <p>The paper scans its whole table at every collection. Here a store moves the field to the top
 * and stamps it, as {@link FutureReferences} does for cells and with the same invariant, so a
 * collection costs only the fields that its scope touched. A moved entry leaves a null behind.
 */
final class RootTable {
  private final Memory memory;
  private @Nullable FieldEntry[] entries = new FieldEntry[0];
  private int size;

  // The entries that the running collection took, and their values before anything moved.
  private int firstTaken;
  private final LongStack takenValues = new LongStack();
  private boolean tookWeakRoot;

  RootTable(Memory memory) {
    this.memory = memory;
  }

  void moveToTop(FieldEntry entry) {
    if (entry.index == FieldEntry.UNLISTED || entry.index != size - 1) {
      if (size == entries.length) {
        makeRoom();
      }
      if (entry.index != FieldEntry.UNLISTED) {
        entries[entry.index] = null;
      }
      entries[size] = entry;
      entry.index = size++;
    }
    entry.stamp = memory.top;
  }

  boolean hasEntriesAbove(int base) {
    FieldEntry last = size == 0 ? null : entries[size - 1];
    return last != null && last.stamp > base;
  }

  /** The values of the fields that may point at or above {@code base}. */
  LongStack takeRoots(int base) {
    firstTaken = size;
    while (firstTaken > 0) {
      FieldEntry entry = entries[firstTaken - 1];
      if (entry != null && entry.stamp <= base) {
        break;
      }
      firstTaken--;
    }
    takenValues.clear();
    tookWeakRoot = false;
    for (int index = firstTaken; index < size; index++) {
      FieldEntry entry = entries[index];
      takenValues.push(valueOf(entry));
      tookWeakRoot |= entry != null && !entry.field.isStatic();
    }
    return takenValues;
  }

  /** Whether the last collection may have kept cells for a holder that Java has yet to free. */
  boolean tookWeakRoot() {
    return tookWeakRoot;
  }

  /** Forwards the fields taken, and drops those that no longer point into the area. */
  void update(Forwarding forwarding) {
    int end = size;
    size = firstTaken;
    for (int index = firstTaken; index < end; index++) {
      FieldEntry entry = entries[index];
      if (entry == null) {
        continue;
      }
      long value = takenValues.get(index - firstTaken);
      Object holder = entry.get();
      if (holder == null || !Words.pointsInto(value, memory.area())) {
        unlist(entry);
        continue;
      }
      long moved = forwarding.forward(value);
      if (moved != value) {
        entry.field.replace(holder, value, moved);
      }
      entry.stamp = memory.top;
      keep(entry);
    }
    Arrays.fill(entries, size, end, null);
  }

  int size() {
    return size;
  }

  @Nullable FieldEntry entry(int index) {
    return entries[index];
  }

  void clear() {
    entries = new FieldEntry[0];
    size = 0;
  }

  static long valueOf(@Nullable FieldEntry entry) {
    Object holder = entry == null ? null : entry.get();
    return entry == null || holder == null ? Words.NIL : entry.field.read(holder);
  }

  /** Squeezes out the entries that root nothing, and leaves room for as many as remain. */
  private void makeRoom() {
    StackProbe.ensureHeadroom();
    int end = size;
    size = 0;
    for (int index = 0; index < end; index++) {
      FieldEntry entry = entries[index];
      if (entry == null) {
        continue;
      }
      if (Words.pointsInto(valueOf(entry), memory.area()) && !isSuperseded(entry)) {
        keep(entry);
      } else {
        unlist(entry);
      }
    }
    Arrays.fill(entries, size, end, null);
    entries = Arrays.copyOf(entries, Math.max(64, 2 * size));
  }

  /** When heaps take turns at one field, each turn makes a new entry; only the last is needed. */
  static boolean isSuperseded(FieldEntry entry) {
    Object holder = entry.get();
    FieldEntry latest = holder == null ? null : entry.field.entryOf(holder);
    return latest != null && !latest.equals(entry) && latest.heapId == entry.heapId;
  }

  private void keep(FieldEntry entry) {
    if (entry.index != size) {
      entries[size] = entry;
      entry.index = size;
    }
    size++;
  }

  private static void unlist(FieldEntry entry) {
    entry.index = FieldEntry.UNLISTED;
    entry.stamp = 0;
  }
}
