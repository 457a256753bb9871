package dev.clp.kl1.machine.suspension;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.Relay;
import dev.clp.kl1.machine.goal.WaitCensus;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Variables;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the records of suspended goals, for finding deadlocks. Nothing here allocates a cell. */
public record WaitingGoals(
    Variables variables,
    GoalRecords records,
    Waiters waiters,
    Contexts contexts,
    WaitCensus census) {

  /** Tests the goals that wait for an unbound variable, latest first, until one passes. */
  public boolean anyWaiter(long variable, LongPredicate test) {
    for (long node = waiters.first(variable); Words.isTermBlock(node); node = waiters.next(node)) {
      long goal = waiters.goalOf(node);
      if (goal != Words.NIL && contexts.isWaiting(records.contextWord(goal)) && test.test(goal)) {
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

  public GoalKind kindOf(long goal) {
    return records.kindOf(goal);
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
    return records.argumentsOf(goal);
  }

  public Shoen shoenOf(long goal) {
    return contexts.shoenOf(records.contextWord(goal));
  }

  /**
   * Empties a goal that can never be woken, so that it is found only once and keeps nothing alive.
   * Its kind and its shoen go on counting it as waiting.
   */
  public void retire(long goal) {
    records.empty(goal);
    census.noteEnd(Words.address(goal));
  }
}
