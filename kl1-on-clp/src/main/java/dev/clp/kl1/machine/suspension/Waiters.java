package dev.clp.kl1.machine.suspension;

import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.machine.term.Variables;

/**
 * The list, latest first, of what waits for an unbound variable. Nothing here collects.
 *
 * <p>A goal that waits for one variable is itself the list's node. One that waits for several is
 * held by a ticket, and each variable gets a hook that points to it. The first variable to be bound
 * empties the ticket, which leaves the other hooks stale. A generator, which waits to be asked for
 * the variable's value, is alone in its list, and is woken by the first goal that joins.
 *
 * <p>Stale hooks must not pile up on a variable that stays unbound. So once a list has a hook it
 * always starts with one, which carries the number of additions left before the next sweep. A sweep
 * grants as many as the list has nodes, so an addition takes amortised constant time.
 *
 * <p>A node joins by comparison, as {@link Variables} requires. The methods that add one return the
 * nodes that the caller must wake, or NIL: a generator, or the new node if another worker has bound
 * the variable.
 */
public final class Waiters {
  // A hook's first field is its link, as in a goal record.
  private static final int TICKET = 1;
  private static final int CREDIT = 2;
  private static final long HOOK_HEADER = Terms.recordHeader(3);

  private static final int GOAL = 0;
  private static final long TICKET_HEADER = Terms.recordHeader(1);

  // A goal that must stay on a node other than the first always has a ticket, which names that.
  private static final int OWNER = 1;
  private static final long OWNED_TICKET_HEADER = Terms.recordHeader(2);

  private static final int MIN_CREDIT = 8;

  private final Store store;
  private final Variables variables;
  private final GoalRecords records;
  private int owner = Router.HOME;

  public Waiters(Store store, GoalRecords records) {
    this.store = store;
    this.variables = store.variables();
    this.records = records;
  }

  /** Sets the node to which the goals that wait from now on must return. */
  public void setOwner(int node) {
    owner = node;
  }

  int ownerOf(long waiter) {
    if (!isHook(waiter)) {
      return Router.HOME;
    }
    long ticket = store.element(waiter, TICKET);
    return store.header(ticket) == TICKET_HEADER ? Router.HOME : (int) store.element(ticket, OWNER);
  }

  long newTicket(long goal) {
    long ticket = store.newBlock(owner == Router.HOME ? TICKET_HEADER : OWNED_TICKET_HEADER);
    store.initialize(ticket, GOAL, goal);
    if (owner != Router.HOME) {
      store.initialize(ticket, OWNER, owner);
    }
    return ticket;
  }

  /** Adds a goal record that was made in this time slice. */
  long addGoal(long variable, long goal) {
    return owner != Router.HOME || isHook(first(variable))
        ? addHook(variable, newTicket(goal))
        : attach(variable, goal, goal);
  }

  /** A list is swept only after it has been taken off its variable, where no binder can walk it. */
  long addHook(long variable, long ticket) {
    long first = first(variable);
    long credit = isHook(first) ? store.element(first, CREDIT) : MIN_CREDIT;
    long hook = store.newBlock(HOOK_HEADER);
    store.initialize(hook, TICKET, ticket);
    if (credit > 0 || !variables.replaceFirstWaiter(variable, first, Words.NIL)) {
      store.initialize(hook, CREDIT, Math.max(0, credit - 1));
      return attach(variable, hook, hook);
    }
    records.initializeLink(hook, first);
    return attach(variable, hook, sweepAfter(hook));
  }

  /** A generator waits only for as long as nothing else does. */
  long addGenerator(long variable, long goal) {
    return variables.replaceFirstWaiter(variable, Words.NIL, goal) ? Words.NIL : goal;
  }

  /** Takes a variable's generator off it and returns that, or NIL. */
  long takeGenerator(long variable) {
    long first = first(variable);
    return isGenerator(first) && variables.replaceFirstWaiter(variable, first, Words.NIL)
        ? first
        : Words.NIL;
  }

  /** The first node. It is no pointer if there is none. */
  long first(long variable) {
    return variables.firstWaiter(variable);
  }

  long next(long waiter) {
    return records.link(waiter);
  }

  /** Takes a waiter's goal, or returns NIL if another variable has woken it already. */
  long claim(long waiter) {
    return isHook(waiter)
        ? store.exchangeElement(store.element(waiter, TICKET), GOAL, Words.NIL)
        : waiter;
  }

  /** A waiter's goal, or NIL if another variable has woken it. */
  long goalOf(long waiter) {
    return isHook(waiter) ? store.acquireElement(store.element(waiter, TICKET), GOAL) : waiter;
  }

  /**
   * Hands the waiters of one variable to another, in time proportional to the shorter list. No
   * other worker may be running.
   */
  void transfer(long from, long to, boolean movedLeadsOnTie) {
    long moved = first(from);
    long present = first(to);
    if (moved == Words.NIL) {
      return;
    }
    variables.replaceFirstWaiter(from, moved, Words.NIL);
    if (present == Words.NIL) {
      variables.replaceFirstWaiter(to, present, moved);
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
      records.setLink(inMoved, present);
      variables.replaceFirstWaiter(to, present, moved);
    } else {
      records.setLink(inPresent, moved);
    }
  }

  /**
   * Puts a chain that no other worker can reach in front of a variable's waiters. Its last node is
   * old only after a sweep, when a lone worker finds no waiters, so that link needs no barrier.
   */
  private long attach(long variable, long first, long last) {
    while (true) {
      long present = first(variable);
      if (present != Words.NIL && !Words.isTermBlock(present)) {
        records.initializeLink(last, Words.NIL);
        return first;
      }
      boolean isDemand = isGenerator(present);
      records.initializeLink(last, isDemand ? Words.NIL : present);
      if (variables.replaceFirstWaiter(variable, present, first)) {
        return isDemand ? present : Words.NIL;
      }
    }
  }

  /**
   * Unlinks the stale hooks behind a new one, grants that its credit, and returns the last node.
   */
  private long sweepAfter(long hook) {
    long credit = MIN_CREDIT;
    long kept = hook;
    for (long waiter = next(hook); waiter != Words.NIL; waiter = next(waiter)) {
      if (goalOf(waiter) == Words.NIL) {
        records.setLink(kept, next(waiter));
      } else {
        kept = waiter;
        credit++;
      }
    }
    store.initialize(hook, CREDIT, credit);
    return kept;
  }

  private boolean isHook(long waiter) {
    return Words.isTermBlock(waiter) && !records.isAt(Words.address(waiter));
  }

  private boolean isGenerator(long waiter) {
    return Words.isTermBlock(waiter) && !isHook(waiter) && records.kindOf(waiter).isGenerator();
  }
}
