package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.LINK;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;

/**
 * One worker's access to the goals that are on their way between workers. They stand in one record
 * on the heap, with a chain for each node, latest first.
 */
final class Mailboxes {
  private final Memory memory;
  private final Store store;
  private final LongSupplier record;
  private final IntConsumer onFirstGoal;

  /**
   * @param record tells where the record is now
   * @param onFirstGoal is told the node whose box is no longer empty
   */
  Mailboxes(Memory memory, Store store, LongSupplier record, IntConsumer onFirstGoal) {
    this.memory = memory;
    this.store = store;
    this.record = record;
    this.onFirstGoal = onFirstGoal;
  }

  static long newRecord(Store store, int nodes) {
    long record = store.newBlock(Terms.recordHeader(nodes));
    for (int node = 0; node < nodes; node++) {
      store.initialize(record, node, Words.NIL);
    }
    return Words.black(record);
  }

  /** Adds a chain of goals, which this worker must not touch again. */
  void send(int node, long first, long last) {
    int slot = slotOf(node);
    long present;
    if (store.isShared()) {
      do {
        present = SharedWords.acquire(memory.words(), slot);
        store.initialize(last, LINK, present);
      } while (!SharedWords.replace(memory.words(), slot, present, first));
    } else {
      present = memory.words()[slot];
      store.setElement(last, LINK, present);
      memory.storeAt(slot, first);
    }
    if (present == Words.NIL) {
      onFirstGoal.accept(node);
    }
  }

  boolean isEmpty(int node) {
    return SharedWords.readVolatile(memory.words(), slotOf(node)) == Words.NIL;
  }

  /** Empties a box, and returns its chain or NIL. */
  long take(int node) {
    return isEmpty(node) ? Words.NIL : store.exchangeElement(record.getAsLong(), node, Words.NIL);
  }

  private int slotOf(int node) {
    return Words.address(record.getAsLong()) + 1 + node;
  }
}
