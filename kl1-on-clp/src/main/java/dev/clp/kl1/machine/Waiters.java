package dev.clp.kl1.machine;

import static dev.clp.kl1.machine.Scheduler.LINK;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import java.util.function.LongConsumer;

/**
 * The list, latest first, of what waits for an unbound variable.
 *
 * <p>A goal that waits for one variable is itself the list's node. One that waits for several is
 * held by a ticket, and each variable gets a hook that points to it. The first variable to be bound
 * empties the ticket, which leaves the other hooks stale.
 *
 * <p>Stale hooks must not pile up on a variable that stays unbound. So once a list has a hook it
 * always starts with one, which carries the number of additions left before the next sweep. A sweep
 * grants as many as the list has nodes, so an addition takes amortised constant time.
 */
final class Waiters {
  private static final int TICKET = 1;
  private static final int CREDIT = 2;
  private static final long HOOK_HEADER = Terms.recordHeader(3);
  private static final int GOAL = 0;
  private static final long TICKET_HEADER = Terms.recordHeader(1);

  // A goal that must stay on a node other than the first always has a ticket, which names that.
  private static final int OWNER = 1;
  private static final long OWNED_TICKET_HEADER = Terms.recordHeader(2);
  static final int MIN_CREDIT = 8;

  private final Memory memory;
  private final Store store;

  /** Told of a variable that is about to get more waiters by {@link #transfer}. */
  private final LongConsumer onDemand;

  private int owner = Migration.HOME;

  Waiters(Memory memory, Store store, LongConsumer onDemand) {
    this.onDemand = onDemand;
    this.memory = memory;
    this.store = store;
  }

  /** Sets the node to which the goals that wait from now on must return. */
  void setOwner(int node) {
    owner = node;
  }

  boolean namesOwner() {
    return owner != Migration.HOME;
  }

  int ownerOf(long waiter) {
    if (!isHook(waiter)) {
      return Migration.HOME;
    }
    long ticket = store.element(waiter, TICKET);
    return store.header(ticket) == TICKET_HEADER
        ? Migration.HOME
        : (int) store.element(ticket, OWNER);
  }

  long newTicket(long goal) {
    long ticket = store.newBlock(namesOwner() ? OWNED_TICKET_HEADER : TICKET_HEADER);
    store.initialize(ticket, GOAL, goal);
    if (namesOwner()) {
      store.initialize(ticket, OWNER, owner);
    }
    return ticket;
  }

  /** Adds a goal record that was made in this time slice. */
  void addGoal(long variable, long goal) {
    long first = first(variable);
    if (first != Words.NIL && isHook(first)) {
      addHook(variable, newTicket(goal));
    } else {
      store.initialize(goal, LINK, first);
      setFirst(variable, goal);
    }
  }

  void addHook(long variable, long ticket) {
    long first = first(variable);
    long credit = first != Words.NIL && isHook(first) ? creditOf(first) : MIN_CREDIT;
    setFirst(variable, newHook(first, ticket, credit));
  }

  long creditOf(long hook) {
    return store.element(hook, CREDIT);
  }

  /** A hook in front of a list, which is swept if its credit is spent. */
  long newHook(long first, long ticket, long credit) {
    long hook = store.newBlock(HOOK_HEADER);
    store.initialize(hook, LINK, first);
    store.initialize(hook, TICKET, ticket);
    store.initialize(hook, CREDIT, credit > 0 ? credit - 1 : MIN_CREDIT + sweepAfter(hook));
    return hook;
  }

  long next(long waiter) {
    return memory.words()[Words.address(waiter) + 1 + LINK];
  }

  /** Takes a waiter's goal, or returns NIL if another variable has woken it already. */
  long claim(long waiter) {
    if (!isHook(waiter)) {
      return waiter;
    }
    return store.exchangeElement(store.element(waiter, TICKET), GOAL, Words.NIL);
  }

  /** A waiter's goal, or NIL if another variable has woken it. */
  long goalOf(long waiter) {
    return isHook(waiter) ? store.element(store.element(waiter, TICKET), GOAL) : waiter;
  }

  /** Hands the waiters of one variable to another, in time proportional to the shorter list. */
  void transfer(long from, long to, boolean movedLeadsOnTie) {
    if (first(from) != Words.NIL && first(to) != Words.NIL) {
      onDemand.accept(from);
      onDemand.accept(to);
    }
    long moved = first(from);
    long present = first(to);
    if (moved == Words.NIL) {
      return;
    }
    setFirst(from, Words.NIL);
    if (present == Words.NIL) {
      setFirst(to, moved);
      return;
    }
    long inMoved = moved;
    long inPresent = present;
    while (next(inMoved) != Words.NIL && next(inPresent) != Words.NIL) {
      inMoved = next(inMoved);
      inPresent = next(inPresent);
    }
    // The order must not depend on the variables' ages, which differ between the engines.
    if (next(inMoved) == Words.NIL && (movedLeadsOnTie || next(inPresent) != Words.NIL)) {
      store.setElement(inMoved, LINK, present);
      setFirst(to, moved);
    } else {
      store.setElement(inPresent, LINK, moved);
    }
  }

  /** Unlinks the stale hooks behind a node, and returns how many nodes remain there. */
  private int sweepAfter(long start) {
    int remaining = 0;
    long kept = start;
    for (long waiter = next(start); waiter != Words.NIL; waiter = next(waiter)) {
      if (isStale(waiter)) {
        store.setElement(kept, LINK, next(waiter));
      } else {
        kept = waiter;
        remaining++;
      }
    }
    return remaining;
  }

  private boolean isStale(long waiter) {
    return isHook(waiter)
        && store.acquire(Words.address(store.element(waiter, TICKET)) + 1 + GOAL) == Words.NIL;
  }

  boolean isHook(long waiter) {
    return memory.words()[Words.address(waiter)] == HOOK_HEADER;
  }

  long first(long variable) {
    return memory.words()[Words.address(variable) + Store.WAITERS];
  }

  void setFirst(long variable, long waiter) {
    memory.storeAt(Words.address(variable) + Store.WAITERS, waiter);
  }
}
