package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.CONTEXT;
import static dev.clp.kl1.machine.Scheduler.FIRST_ARGUMENT;
import static java.util.Objects.requireNonNull;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the records of suspended goals, for finding deadlocks. Nothing here allocates a cell. */
public final class WaitingGoals {
  private final Memory memory;
  private final Scheduler scheduler;
  private final Waiters waiters;
  private final Contexts contexts;

  WaitingGoals(Memory memory, Scheduler scheduler) {
    this.memory = memory;
    this.scheduler = scheduler;
    this.waiters = scheduler.waiters();
    this.contexts = scheduler.contexts();
  }

  /** Visits every unbound variable from an address up, alive or not, that has a list of waiters. */
  public void forEachWatchedVariable(int base, LongConsumer visitor) {
    long[] words = memory.words();
    for (int address = base, top = memory.top(); address < top; address++) {
      long word = words[address];
      if (word == Terms.UNBOUND && Words.isTermBlock(words[address + Store.WAITERS])) {
        visitor.accept(Words.variablePointer(memory.area(), address));
      } else if (Words.isByteHeader(word)) {
        address += Words.blockWords(word) - 1;
      }
    }
  }

  /** Tests the goals that wait for an unbound variable, latest first, until one passes. */
  public boolean anyWaiter(long variable, LongPredicate test) {
    for (long node = waiters.first(variable); Words.isTermBlock(node); node = waiters.next(node)) {
      long goal = waiters.goalOf(node);
      if (goal != Words.NIL && contexts.isWaiting(contextWord(goal)) && test.test(goal)) {
        return true;
      }
    }
    return false;
  }

  public void forEachWaiter(long variable, LongConsumer visitor) {
    anyWaiter(
        variable,
        goal -> {
          visitor.accept(goal);
          return false;
        });
  }

  public long goalAt(int address) {
    return Words.termBlockPointer(memory.area(), address);
  }

  public long variableAt(int address) {
    return Words.variablePointer(memory.area(), address);
  }

  public GoalKind kindOf(long goal) {
    return scheduler.kindOf(goal);
  }

  /** Whether a program cannot end normally while a goal waits. */
  public boolean mustBeWoken(long goal) {
    return !kindOf(goal).description().mayWaitForEver();
  }

  public @Nullable Relay relayOf(long goal) {
    return kindOf(goal).nativeCode() instanceof Relay relay ? relay : null;
  }

  /** The arguments in their own colours. They stay the goal's. */
  public long[] argumentsOf(long goal) {
    int first = Words.address(goal) + 1 + FIRST_ARGUMENT;
    return Arrays.copyOfRange(memory.words(), first, first + kindOf(goal).arity());
  }

  public Shoen shoenOf(long goal) {
    long word = contextWord(goal);
    return word < 0 ? scheduler.shoenTree().root() : requireNonNull(contexts.find(word)).shoen;
  }

  /**
   * Empties a goal that can never be woken, so that it is found only once and keeps nothing alive.
   * Its kind and its shoen go on counting it as waiting.
   */
  public void retire(long goal) {
    int fields = Words.address(goal) + 1;
    Arrays.fill(
        memory.words(), fields + CONTEXT, fields + FIRST_ARGUMENT + kindOf(goal).arity(), 0);
    scheduler.census().noteEnd(Words.address(goal));
  }

  private long contextWord(long goal) {
    return memory.words()[Words.address(goal) + 1 + CONTEXT];
  }
}
