package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lets a debugger keep parts of goals that are not running, by walking the heap for them. */
public final class GoalRecords {
  /** A suspended goal, with black words that are valid until the time slice ends. */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  public record Waiting(GoalKind kind, long[] arguments, Shoen shoen, int marks) {}

  private final Memory memory = Memory.current();
  private final Scheduler scheduler;

  public GoalRecords(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Blackens the arguments of every goal. */
  public void shareArguments() {
    long[] words = memory.words();
    for (int goal = next(0); goal >= 0; goal = next(goal + 1)) {
      int first = goal + 1 + Scheduler.FIRST_ARGUMENT;
      for (int slot = first; slot < first + kindAt(goal).arity(); slot++) {
        if (Words.isPointer(words[slot])) {
          words[slot] = Words.black(words[slot]);
        }
      }
    }
  }

  /** The suspended goals that no collection has found hopeless, in the order of the heap. */
  public List<Waiting> suspended() {
    shareArguments();
    long[] words = memory.words();
    List<Waiting> goals = new ArrayList<>();
    for (int goal = next(0); goal >= 0; goal = next(goal + 1)) {
      long word = words[goal + 1 + Scheduler.CONTEXT];
      if (Words.isInteger(word) && scheduler.contexts().isWaiting(word)) {
        goals.add(describe(goal, word));
      }
    }
    return goals;
  }

  private Waiting describe(int goal, long contextWord) {
    GoalKind kind = kindAt(goal);
    int first = goal + 1 + Scheduler.FIRST_ARGUMENT;
    long[] arguments = Arrays.copyOfRange(memory.words(), first, first + kind.arity());
    Context context = contextWord < 0 ? null : scheduler.contexts().find(contextWord);
    return context == null
        ? new Waiting(kind, arguments, scheduler.shoenTree().root(), 0)
        : new Waiting(kind, arguments, context.shoen, context.marks);
  }

  /** The address of the first goal record from an address on, or -1. */
  private int next(int start) {
    long[] words = memory.words();
    List<GoalKind> kinds = scheduler.kinds();
    for (int address = start; address < memory.top(); ) {
      long word = words[address];
      int number = Words.isTermHeader(word) ? Terms.goalKindNumber(word) : -1;
      if (number >= 0 && number < kinds.size() && kinds.get(number).header == word) {
        return address;
      }
      address += Words.isByteHeader(word) ? Words.blockWords(word) : 1;
    }
    return -1;
  }

  private GoalKind kindAt(int goal) {
    return scheduler.kinds().get(Terms.goalKindNumber(memory.words()[goal]));
  }
}
