package dev.clp.kl1.machine.parallel;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.term.SharedWords;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;

/**
 * One worker's access to the goals that are on their way between workers. They stand in one record
 * on the heap, with a chain for each node, latest first.
 *
 * @param record tells where the record is now
 * @param onFirstGoal is told the node whose box is no longer empty
 */
record Mailboxes(
    SharedWords shared, GoalRecords records, LongSupplier record, IntConsumer onFirstGoal) {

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
    do {
      present = shared.acquire(slot);
      records.setLink(last, present);
    } while (!shared.compareAndSet(slot, present, first));
    if (present == Words.NIL) {
      onFirstGoal.accept(node);
    }
  }

  boolean isEmpty(int node) {
    return shared.readVolatile(slotOf(node)) == Words.NIL;
  }

  /** Empties a box, and returns its chain or NIL. */
  long take(int node) {
    return isEmpty(node) ? Words.NIL : shared.exchange(slotOf(node), Words.NIL);
  }

  private int slotOf(int node) {
    return Store.elementSlot(record.getAsLong(), node);
  }
}
