package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds suspended goals for a report, by walking the heap. Nothing else lists them, so that
 * suspending costs no more; the price is that those which a collection found hopeless are gone.
 */
public final class SuspendedGoals {
  /** A goal, with words that are valid until the time slice ends. */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  public record Goal(GoalKind kind, long[] arguments) {}

  private SuspendedGoals() {}

  /** At most a given number of each kind that may not wait for ever, oldest first. */
  public static List<Goal> find(Scheduler scheduler, int maxOfKind) {
    Memory memory = Memory.current();
    long[] words = memory.words();
    int[] counts = new int[scheduler.kinds().size()];
    List<Goal> goals = new ArrayList<>();
    for (int address = 0; address < memory.top(); ) {
      long header = words[address];
      int number = Words.isTermHeader(header) ? Terms.goalKindNumber(header) : -1;
      if (number >= 0 && number < counts.length && isWaiting(scheduler, words, address)) {
        GoalKind kind = scheduler.kinds().get(number);
        if (!kind.description().mayWaitForEver() && counts[number]++ < maxOfKind) {
          int first = address + 1 + Scheduler.FIRST_ARGUMENT;
          goals.add(new Goal(kind, Arrays.copyOfRange(words, first, first + kind.arity())));
        }
      }
      address += Words.isByteHeader(header) ? Words.blockWords(header) : 1;
    }
    return goals;
  }

  private static boolean isWaiting(Scheduler scheduler, long[] words, int goal) {
    long context = words[goal + 1 + Scheduler.CONTEXT];
    return Words.isInteger(context) && scheduler.contexts().isWaiting(context);
  }
}
