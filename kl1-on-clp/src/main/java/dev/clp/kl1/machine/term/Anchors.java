package dev.clp.kl1.machine.term;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/**
 * Terms that Java objects must keep from one time slice to the next. They stand in one table on the
 * heap, which is the machine's root, and their keepers know them by slot.
 */
public final class Anchors {
  public static final int NO_SLOT = -1;

  private static final int INITIAL_SLOTS = 4;

  private final Store store;
  private final LongStack freeSlots = new LongStack();
  private long table = Words.NIL;
  private int capacity;

  public Anchors(Store store) {
    this.store = store;
  }

  /** Keeps a term and returns its slot. */
  public int hold(long term) {
    if (freeSlots.isEmpty()) {
      grow();
    }
    int slot = (int) freeSlots.pop();
    set(slot, term);
    return slot;
  }

  public long get(int slot) {
    return store.element(table, slot);
  }

  public void set(int slot, long term) {
    store.setElement(table, slot, term);
  }

  /** Frees a slot and returns its term. */
  public long release(int slot) {
    long term = get(slot);
    set(slot, Words.NIL);
    freeSlots.push(slot);
    return term;
  }

  /** Forgets the table, in which no slot may be held. */
  public void clear() {
    freeSlots.clear();
    table = Words.NIL;
    capacity = 0;
  }

  public long table() {
    return table;
  }

  public void setTable(long moved) {
    table = moved;
  }

  private void grow() {
    int newCapacity = Math.max(INITIAL_SLOTS, 2 * capacity);
    long larger = store.newBlock(Terms.recordHeader(newCapacity));
    for (int slot = 0; slot < capacity; slot++) {
      store.initialize(larger, slot, get(slot));
      set(slot, Words.NIL);
    }
    for (int slot = newCapacity - 1; slot >= capacity; slot--) {
      store.initialize(larger, slot, Words.NIL);
      freeSlots.push(slot);
    }
    table = larger;
    capacity = newCapacity;
  }
}
