package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.CONTEXT;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hangs goal records on variables, wakes them, and counts both. Nothing here collects. */
final class Suspensions {
  final Waiters waiters;

  /** How many goals have been suspended. */
  long count;

  boolean hasGenerators;

  /** Null unless there are several workers. */
  @Nullable Migration migration;

  /** Null unless they are running. */
  @Nullable SharedVariables shared;

  private final Memory memory;
  private final Store store;
  private final List<GoalKind> kinds;
  private final Contexts contexts;
  private final ReadyGoals ready;

  Suspensions(
      Memory memory, Store store, List<GoalKind> kinds, Contexts contexts, ReadyGoals ready) {
    this.memory = memory;
    this.store = store;
    this.kinds = kinds;
    this.contexts = contexts;
    this.ready = ready;
    this.waiters = new Waiters(memory, store, this::demand);
  }

  /** Makes a new record that of a waiting goal, which the caller must then hook. */
  void begin(GoalKind kind, long goal, @Nullable Context context) {
    count(kind);
    if (context == null) {
      store.initialize(goal, CONTEXT, ~ready.priority());
      return;
    }
    context.countWaiting(kind, 1);
    store.initialize(goal, CONTEXT, context.addRecord() | Contexts.WAITING);
  }

  void count(GoalKind kind) {
    count++;
    kind.waiting++;
  }

  void hook(long goal, long variable) {
    if (shared == null) {
      demand(variable);
      waiters.addGoal(variable, goal);
    } else if (waiters.namesOwner()) {
      shared.addHook(variable, waiters.newTicket(goal));
    } else {
      shared.addGoal(variable, goal);
    }
  }

  /** Hooks a goal on all the variables of a stack, and empties that. */
  void hook(long goal, LongStack variables) {
    if (variables.size() == 1) {
      hook(goal, variables.pop());
      return;
    }
    for (int i = 0; shared == null && i < variables.size(); i++) {
      demand(variables.get(i));
    }
    long ticket = waiters.newTicket(goal);
    while (!variables.isEmpty()) {
      if (shared == null) {
        waiters.addHook(variables.pop(), ticket);
      } else {
        shared.addHook(variables.pop(), ticket);
      }
    }
  }

  /** Wakes the waiters of a variable. They are listed latest first, so will run earliest first. */
  void wake(long firstWaiter) {
    for (long waiter = firstWaiter; waiter != Words.NIL; ) {
      long next = waiters.next(waiter);
      long goal = waiters.claim(waiter);
      if (goal != Words.NIL
          && (migration == null || !migration.sendsOn(goal, waiters.ownerOf(waiter)))) {
        end(goal);
      }
      waiter = next;
    }
  }

  /** Makes a waiting goal ready here, unless its shoen has been aborted. */
  void end(long goal) {
    GoalKind kind = kinds.get(Terms.goalKindNumber(memory.words()[Words.address(goal)]));
    long word = memory.words()[Words.address(goal) + 1 + CONTEXT];
    if (word < 0) {
      kind.waiting--;
      ready.resume(goal, ~word, 0);
      return;
    }
    Context own = contexts.find(word);
    if (own != null) {
      kind.waiting--;
      own.countWaiting(kind, -1);
      ready.resume(goal, own.priority, own.word);
    }
  }

  /** Whether the first of a variable's waiters, or NIL, is a generator. It is then the only one. */
  boolean isGenerator(long first) {
    int kindNumber = first == Words.NIL ? -1 : Terms.goalKindNumber(store.header(first));
    return kindNumber >= 0 && kinds.get(kindNumber).isGenerator;
  }

  /** Wakes the generator of a variable, if it has one. */
  private void demand(long variable) {
    if (hasGenerators && isGenerator(waiters.first(variable))) {
      long generator = waiters.first(variable);
      waiters.setFirst(variable, Words.NIL);
      wake(generator);
    }
  }
}
