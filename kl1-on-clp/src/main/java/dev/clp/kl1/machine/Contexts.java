package dev.clp.kl1.machine;

import dev.clp.internal.util.LongStack;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The table from the context word of a goal record to its {@link Context}. The word is an integer:
 *
 * <pre>
 * 0          no context; ready at the priority of its stack
 * negative   no context; waiting, at the priority that is the word's complement
 * positive   serial number (30 bits), slot (31 bits), whether it is waiting (1 bit)
 * </pre>
 *
 * <p>Aborting a shoen only removes its contexts from here. A record whose word then names nothing
 * is dead: it is dropped when it is woken, comes to the top or is met by a whole-heap collection.
 * The serial number keeps it dead when the slot is used again.
 */
final class Contexts {
  static final long WAITING = 1;

  private static final int SERIAL_SHIFT = 32;
  private static final long MAX_SERIAL = (1 << 30) - 1;

  private final LongStack freeSlots = new LongStack();
  private @Nullable Context[] table = new Context[1];
  private int slotsUsed;
  private long serial;

  Context add(Shoen shoen, long priority, int marks) {
    int slot = freeSlots.isEmpty() ? slotsUsed++ : (int) freeSlots.pop();
    if (slot == table.length) {
      table = Arrays.copyOf(table, 2 * slot);
    }
    serial = serial % MAX_SERIAL + 1;
    Context context =
        new Context(serial << SERIAL_SHIFT | (long) slot << 1, shoen, priority, marks);
    table[slot] = context;
    shoen.contexts.add(context);
    return context;
  }

  /** The context that a positive word names, or null if its record is dead. */
  @Nullable Context find(long word) {
    Context context = table[slotOf(word)];
    return context != null && context.word == (word & ~WAITING) ? context : null;
  }

  boolean isDead(long word) {
    return word > 0 && find(word) == null;
  }

  /** Whether a word is that of a waiting record, dead or alive. */
  static boolean saysWaiting(long word) {
    return word < 0 || (word & WAITING) != 0;
  }

  boolean isWaiting(long word) {
    return word < 0 || ((word & WAITING) != 0 && find(word) != null);
  }

  /** Counts off a finished record. */
  void finishRecord(Context context) {
    context.shoen.goals--;
    if (--context.records == 0) {
      context.shoen.contexts.remove(context);
      free(context);
    }
  }

  /** Makes all the records of a shoen dead. */
  void removeAllOf(Shoen shoen) {
    for (Context context : shoen.contexts) {
      context.forgetWaiting();
      free(context);
    }
    shoen.contexts.clear();
  }

  private void free(Context context) {
    table[slotOf(context.word)] = null;
    freeSlots.push(slotOf(context.word));
  }

  private static int slotOf(long word) {
    return (int) word >>> 1;
  }
}
