package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.util.Arrays;

/**
 * The slots of older cells that were made to point at newer ones: the paper's stack of future
 * references.
 *
 * <p>Invariant: if a slot below the base or floor of an active scope points at or above it, the
 * slot has an entry whose stamp is above it. An entry's stamp is the top at the time of the store,
 * and stamps never fall from one entry to the next, so a collection reads only the end of the stack
 * and no scope has to remember its height.
 */
public final class RememberedSet extends RootSource {
  private static final int FIRST_CAPACITY = 256;
  private static final int OVERSIZE_FACTOR = 64;

  private final DynamicArea area;
  private int[] slots = {};
  private int[] stamps = {};
  private int size;

  /** A bit for each slot, all clear except while duplicates are being removed. */
  private long[] seen = {};

  /** The first entry that the running collection took. */
  private int firstTaken;

  RememberedSet(DynamicArea area) {
    this.area = area;
  }

  /** The barrier, for a pointer about to be stored in a slot below the innermost base. */
  public void beforeStore(int slot, long pointer) {
    if (!Words.pointsInto(pointer, area.area())) {
      area.requireUsable(pointer);
      return;
    }
    boolean alreadyListed = pointsAbove(area.words()[slot], area.base() - 1);
    if (Words.address(pointer) > slot && !alreadyListed) {
      reserve(1);
      slots[size] = slot;
      stamps[size] = area.top();
      size++;
    }
  }

  /** After this, the next so many stores take no memory. */
  public void reserve(int stores) {
    if (stores > slots.length - size) {
      makeRoom(stores);
    }
  }

  @Override
  protected boolean mayPointAbove(int base) {
    return size > 0 && stamps[size - 1] > base;
  }

  @Override
  protected void take(int base) {
    firstTaken = size;
    while (firstTaken > 0 && stamps[firstTaken - 1] > base) {
      firstTaken--;
    }
    for (int entry = firstTaken; entry < size; entry++) {
      taken.push(slots[entry] < base ? area.words()[slots[entry]] : Words.NIL);
    }
  }

  /**
   * Keeps the entries of the slots below {@code keepBelow}. It forwards the values as they were
   * taken, since a slot may have several entries and must be forwarded only once.
   */
  @Override
  protected void forward(int base, int keepBelow, Forwarding forwarding) {
    int kept = firstTaken;
    for (int entry = firstTaken; entry < size; entry++) {
      int slot = slots[entry];
      if (slot < base) {
        long value = forwarding.forward(taken.get(entry - firstTaken));
        area.words()[slot] = value;
        if (slot < keepBelow && pointsAbove(value, slot)) {
          slots[kept] = slot;
          stamps[kept] = area.top();
          kept++;
        }
      }
    }
    size = kept;
  }

  public int size() {
    return size;
  }

  public int slot(int entry) {
    return slots[entry];
  }

  public int stamp(int entry) {
    return stamps[entry];
  }

  @Override
  protected void clear() {
    slots = new int[0];
    stamps = slots;
    seen = new long[0];
    size = 0;
  }

  /** Keeps only the latest entry of each slot that still points upward, with room for as many. */
  @OutOfLine
  private void makeRoom(int stores) {
    if (area.top() / Long.SIZE >= seen.length) {
      seen = new long[area.top() / (Long.SIZE / 2) + 1];
    }
    removeStaleEntries();
    int capacity = Math.max(FIRST_CAPACITY, size + Math.max(2 * size, stores));
    if (capacity > slots.length || capacity < slots.length / OVERSIZE_FACTOR) {
      int[] resizedSlots = Arrays.copyOf(slots, capacity + capacity / 2);
      stamps = Arrays.copyOf(stamps, resizedSlots.length);
      slots = resizedSlots;
    }
  }

  private void removeStaleEntries() {
    StackProbe.ensureHeadroom(StackProbe.LEAF_CALLS);
    int first = size;
    for (int entry = size - 1; entry >= 0; entry--) {
      int slot = slots[entry];
      if (pointsAbove(area.words()[slot], slot) && (seen[slot / Long.SIZE] >>> slot & 1) == 0) {
        seen[slot / Long.SIZE] |= 1L << slot;
        first--;
        slots[first] = slot;
        stamps[first] = stamps[entry];
      }
    }
    size -= first;
    for (int entry = 0; entry < size; entry++) {
      slots[entry] = slots[first + entry];
      stamps[entry] = stamps[first + entry];
      seen[slots[entry] / Long.SIZE] = 0;
    }
  }

  private boolean pointsAbove(long word, int address) {
    return Words.pointsInto(word, area.area()) && Words.address(word) > address;
  }
}
