package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.LINK;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;

/**
 * Binding and waiting while several workers run, without locks. See {@link SharedWords} for the
 * ordering.
 *
 * <p>A binder first wins the variable's value, so of two binders one fails and unifies again. It
 * then exchanges the list of waiters for the mark of a bound variable. A goal joins that list by
 * comparison, so it either gets in before the exchange, and the binder wakes it, or sees the mark,
 * and wakes itself.
 */
final class SharedVariables {
  private final Memory memory;
  private final Store store;
  private final Waiters waiters;
  private final Suspensions suspensions;

  SharedVariables(Memory memory, Store store, Waiters waiters, Suspensions suspensions) {
    this.memory = memory;
    this.store = store;
    this.waiters = waiters;
    this.suspensions = suspensions;
  }

  /** Returns false if another worker has bound the variable. */
  boolean bind(long variable, long value) {
    long[] words = memory.words();
    int address = Words.address(variable);
    long content = Words.seenThrough(variable, value);
    if (!SharedWords.replace(words, address + Store.VALUE, Terms.UNBOUND, content)) {
      return false;
    }
    long first = SharedWords.exchange(words, address + Store.WAITERS, Store.binderOf(variable));
    if (first != Words.NIL) {
      suspensions.wake(first);
    }
    return true;
  }

  void addGoal(long variable, long goal) {
    if (startsWithHook(first(variable))) {
      addHook(variable, waiters.newTicket(goal));
    } else {
      attach(variable, goal, goal);
    }
  }

  /** A list is swept only after it has been taken off its variable, where no binder can walk it. */
  void addHook(long variable, long ticket) {
    long first = first(variable);
    long credit = startsWithHook(first) ? waiters.creditOf(first) : Waiters.MIN_CREDIT;
    if (credit > 0 || !replaceFirst(variable, first, Words.NIL)) {
      long hook = waiters.newHook(Words.NIL, ticket, Math.max(1, credit));
      attach(variable, hook, hook);
      return;
    }
    long hook = waiters.newHook(first, ticket, 0);
    long last = hook;
    while (waiters.next(last) != Words.NIL) {
      last = waiters.next(last);
    }
    attach(variable, hook, last);
  }

  /** A generator waits only for as long as nothing else does. */
  void addGenerator(long variable, long goal) {
    if (!replaceFirst(variable, Words.NIL, goal)) {
      suspensions.wake(goal);
    }
  }

  /** Puts a chain that no other worker can reach in front of a variable's waiters. */
  private void attach(long variable, long first, long last) {
    while (true) {
      long present = first(variable);
      if (present != Words.NIL && !Words.isTermBlock(present)) {
        store.initialize(last, LINK, Words.NIL);
        suspensions.wake(first);
        return;
      }
      boolean isDemand = suspensions.isGenerator(present);
      store.initialize(last, LINK, isDemand ? Words.NIL : present);
      if (replaceFirst(variable, present, first)) {
        if (isDemand) {
          suspensions.wake(present);
        }
        return;
      }
    }
  }

  private boolean startsWithHook(long first) {
    return Words.isTermBlock(first) && waiters.isHook(first);
  }

  private long first(long variable) {
    return SharedWords.acquire(memory.words(), Words.address(variable) + Store.WAITERS);
  }

  private boolean replaceFirst(long variable, long expected, long waiter) {
    int slot = Words.address(variable) + Store.WAITERS;
    return SharedWords.replace(memory.words(), slot, expected, waiter);
  }
}
