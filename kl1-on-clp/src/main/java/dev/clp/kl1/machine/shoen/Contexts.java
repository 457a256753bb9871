package dev.clp.kl1.machine.shoen;

import dev.clp.internal.util.LongStack;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The table from the {@linkplain ContextWords context word} of a goal record to its {@link
 * GoalContext}, and the context of the running goal, which the goals that it makes inherit.
 *
 * <p>Aborting a shoen only removes its contexts from here. A record whose word then names nothing
 * is dead: it is dropped when it is woken, comes to the top or is met by a whole-heap collection.
 * The serial number keeps it dead when the slot is used again.
 */
public final class Contexts {
  private final Shoen root = Shoen.newRoot();
  private final LongStack freeSlots = new LongStack();
  private @Nullable GoalContext[] table = new GoalContext[1];
  private int slotsUsed;
  private long serial;
  private boolean mayHaveDeadRecords;
  private @Nullable GoalContext running;

  /** Whether the running goal is in a shoen, or has marks. */
  public boolean isRunningInContext() {
    return running != null;
  }

  /** Bits that the running goal has inherited. They mean nothing to the machine. */
  public int runningMarks() {
    return running == null ? 0 : running.marks;
  }

  /** Counts a ready record that the running goal makes, and returns its context word. */
  public long addReadyRecord() {
    return running == null ? ContextWords.PLAIN_READY : running.addRecord();
  }

  /** The same, for a record in any shoen that has not ended. It inherits only the marks. */
  public long addReadyRecord(Shoen shoen, long priority) {
    return shoen.isRoot() && runningMarks() == 0
        ? ContextWords.PLAIN_READY
        : add(shoen, priority, runningMarks()).addRecord();
  }

  /** The same, for a record that waits for an event outside the machine. */
  public long addParkedRecord(long priority) {
    return running == null
        ? ContextWords.plainWaiting(priority)
        : ContextWords.asWaiting(running.addRecord());
  }

  /** The same, for a record that waits for a variable. */
  public long addWaitingRecord(GoalKind kind, long priority) {
    if (running != null) {
      running.countWaiting(kind, 1);
    }
    return addParkedRecord(priority);
  }

  /** The context that a word names. It is null if there is none, or the record is dead. */
  public @Nullable GoalContext find(long word) {
    GoalContext context = ContextWords.namesContext(word) ? table[ContextWords.slotOf(word)] : null;
    return context != null && context.word == ContextWords.asReady(word) ? context : null;
  }

  /** The shoen of a record that is not dead. */
  public Shoen shoenOf(long word) {
    GoalContext context = find(word);
    return context == null ? root : context.shoen;
  }

  public boolean mayHaveDeadRecords() {
    return mayHaveDeadRecords;
  }

  public boolean isDead(long word) {
    return ContextWords.namesContext(word) && find(word) == null;
  }

  public boolean isWaiting(long word) {
    return ContextWords.isWaiting(word) && !isDead(word);
  }

  Shoen root() {
    return root;
  }

  void beginGoal(long word) {
    running = find(word);
  }

  /** Counts off the running goal, and returns its shoen if it had a context. */
  @Nullable Shoen finishGoal() {
    GoalContext finished = running;
    if (finished == null) {
      return null;
    }
    running = null;
    finished.shoen.goals--;
    if (--finished.records == 0) {
      finished.shoen.contexts.remove(finished);
      free(finished);
    }
    return finished.shoen;
  }

  /** Moves the running goal to a new context. */
  void changeRunning(Shoen shoen, long priority, int marks) {
    GoalContext context = add(shoen, priority, marks);
    context.addRecord();
    finishGoal();
    running = context;
  }

  /** Makes all the records of a shoen dead. */
  void removeAllOf(Shoen shoen) {
    mayHaveDeadRecords = true;
    for (GoalContext context : shoen.contexts) {
      context.forgetWaiting();
      free(context);
    }
    shoen.contexts.clear();
  }

  private GoalContext add(Shoen shoen, long priority, int marks) {
    int slot = freeSlots.isEmpty() ? slotsUsed++ : (int) freeSlots.pop();
    if (slot == table.length) {
      table = Arrays.copyOf(table, 2 * slot);
    }
    serial = serial % ContextWords.MAX_SERIAL + 1;
    GoalContext context = new GoalContext(ContextWords.of(serial, slot), shoen, priority, marks);
    table[slot] = context;
    shoen.contexts.add(context);
    return context;
  }

  private void free(GoalContext context) {
    table[ContextWords.slotOf(context.word)] = null;
    freeSlots.push(ContextWords.slotOf(context.word));
  }
}
