package dev.clp.internal.heap;

import dev.clp.internal.util.LongMap;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * The future-reference stack: the slots of older cells that were made to point at newer ones.
 *
 * <p>Invariant: if a slot below the base or floor of an active scope points at or above it, the
 * slot has an entry whose stamp is above it. An entry's stamp is the top at the time of the store,
 * and stamps never fall from one entry to the next, so a collection reads only the end of the stack
 * and no scope has to remember its height.
 */
final class FutureReferences {
  private final Memory memory;
  private int[] slots = {};
  private int[] stamps = {};
  private int size;

  // The entries that the running collection took, and their values before anything moved: a slot
  // may have several entries and must be forwarded only once.
  private int firstTaken;
  private final LongStack takenValues = new LongStack();

  FutureReferences(Memory memory) {
    this.memory = memory;
  }

  /** The barrier, for a pointer about to be stored in a slot below the innermost base. */
  void beforeStore(int slot, long pointer) {
    if (!Words.pointsInto(pointer, memory.area())) {
      memory.requireUsable(pointer);
      return;
    }
    boolean alreadyListed = pointsAbove(memory.words[slot], memory.base() - 1);
    if (Words.address(pointer) > slot && !alreadyListed) {
      if (size == slots.length) {
        makeRoom();
      }
      slots[size] = slot;
      stamps[size] = memory.top;
      size++;
    }
  }

  boolean hasEntriesAbove(int base) {
    return size > 0 && stamps[size - 1] > base;
  }

  /** The values of the slots that may point at or above {@code base}. */
  LongStack takeRoots(int base) {
    firstTaken = size;
    while (firstTaken > 0 && stamps[firstTaken - 1] > base) {
      firstTaken--;
    }
    takenValues.clear();
    for (int entry = firstTaken; entry < size; entry++) {
      takenValues.push(slots[entry] < base ? memory.words[slots[entry]] : Words.NIL);
    }
    return takenValues;
  }

  /** Forwards the slots taken, and keeps the entries of those below {@code keepBelow}. */
  void update(int base, int keepBelow, Forwarding forwarding) {
    int kept = firstTaken;
    for (int entry = firstTaken; entry < size; entry++) {
      int slot = slots[entry];
      if (slot < base) {
        long value = forwarding.forward(takenValues.get(entry - firstTaken));
        memory.words[slot] = value;
        if (slot < keepBelow && pointsAbove(value, slot)) {
          slots[kept] = slot;
          stamps[kept] = memory.top;
          kept++;
        }
      }
    }
    size = kept;
  }

  int size() {
    return size;
  }

  int slot(int entry) {
    return slots[entry];
  }

  int stamp(int entry) {
    return stamps[entry];
  }

  void clear() {
    slots = new int[0];
    stamps = slots;
    size = 0;
  }

  /** Keeps only the latest entry of each slot that still points upward, with room for as many. */
  private void makeRoom() {
    LongMap seen = new LongMap();
    int[] keptSlots = new int[size];
    int[] keptStamps = new int[size];
    int first = size;
    for (int entry = size - 1; entry >= 0; entry--) {
      int slot = slots[entry];
      if (pointsAbove(memory.words[slot], slot) && seen.put(slot + 1L, 0)) {
        first--;
        keptSlots[first] = slot;
        keptStamps[first] = stamps[entry];
      }
    }
    int kept = size - first;
    int capacity = Math.max(64, 3 * kept);
    keptSlots = Arrays.copyOfRange(keptSlots, first, first + capacity);
    keptStamps = Arrays.copyOfRange(keptStamps, first, first + capacity);
    slots = keptSlots;
    stamps = keptStamps;
    size = kept;
  }

  private boolean pointsAbove(long word, int address) {
    return Words.pointsInto(word, memory.area()) && Words.address(word) > address;
  }
}
