package dev.clp.kl1.deadlock;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Relay;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import dev.clp.kl1.machine.term.Store;

/**
 * One traversal from stuck goals to those that wait on them. A goal waits on another if that one
 * holds its variable, other than as an input, directly or through mergers. No goal and no cell is
 * visited twice, however many starts there are.
 *
 * <p>Stuck goals may hold large data that is alive, so the elements that are read are limited. Past
 * the limit a goal may be taken for a root although it waits on another.
 *
 * <p>All is read through black pointers, so whatever is visited may be kept.
 */
final class Spread {
  interface Visitor {
    Visitor NONE = new Visitor() {};

    default void goal(long goal) {}

    /** A variable that is held, and that goals which are not yet stuck may come to wait for. */
    default void variable(long variable, boolean isInput) {}
  }

  /** What each goal or term may read when the common allowance is spent. */
  private static final int OWN_ELEMENTS = 32;

  /** How far the waiters of a variable that is alive are searched for a merger. */
  private static final int MAX_LIVE_WAITERS = 8;

  private final Store store;
  private final WaitingGoals goals;
  private final WaitNames names;
  private final StuckGoals stuck;
  private final CellSet seen;

  private final LongStack reached = new LongStack();

  private final LongStack terms = new LongStack();
  private final LongStack mergerOutputs = new LongStack();
  private long allowance;
  private int waitersLeft;
  private Visitor visitor = Visitor.NONE;
  private long start = Words.NIL;
  private boolean cameBack;

  Spread(Machine machine, WaitNames names, StuckGoals stuck, CellSet seen, long elements) {
    this.store = machine.store();
    this.goals = machine.scheduler().waitingGoals();
    this.names = names;
    this.stuck = stuck;
    this.seen = seen;
    this.allowance = elements;
    seen.clear();
  }

  /** Keeps a goal from being reached, and returns whether it had not been. */
  boolean claim(long goal) {
    return seen.add(goal);
  }

  /**
   * Spreads from a claimed goal, and returns whether a goal that waits on it holds its variable.
   */
  boolean fromGoal(long goal, Visitor newVisitor) {
    begin(goal, newVisitor);
    readGoal(goal);
    readReachedGoals();
    return cameBack;
  }

  /** Spreads from a term that an earlier stuck goal held. */
  void fromTerm(long term, Visitor newVisitor) {
    begin(Words.NIL, newVisitor);
    terms.push(term);
    readTerms(Words.NIL);
    readReachedGoals();
  }

  private void begin(long goal, Visitor newVisitor) {
    start = goal;
    visitor = newVisitor;
    cameBack = false;
  }

  private void readReachedGoals() {
    for (int i = 0; i < reached.size(); i++) {
      long goal = reached.get(i);
      visitor.goal(goal);
      readGoal(goal);
    }
    reached.clear();
  }

  private void readGoal(long goal) {
    GoalKind kind = goals.kindOf(goal);
    long[] arguments = goals.argumentsOf(goal);
    for (int i = 0; i < arguments.length; i++) {
      long argument = store.deref(Words.black(arguments[i]));
      if (!Words.isVariable(argument) || !names.isInput(kind, i)) {
        terms.push(argument);
      } else if (!stuck.isWaitedFor(argument)) {
        visitor.variable(argument, true);
      }
    }
    readTerms(goal);
  }

  /** Breadth first, so that one large message does not hide the end of its stream. */
  private void readTerms(long holder) {
    long limit = terms.size() + OWN_ELEMENTS + allowance;
    for (int i = 0; i < terms.size(); i++) {
      long term = store.deref(terms.get(i));
      if (Words.isVariable(term)) {
        readVariable(holder, term, true);
      } else if (terms.size() < limit && isDynamicStructure(term) && seen.add(term)) {
        addElements(term, limit - terms.size());
      }
    }
    allowance = Math.max(0, Math.min(allowance, limit - terms.size()));
    terms.clear();
    while (!mergerOutputs.isEmpty()) {
      readVariable(holder, mergerOutputs.pop(), false);
    }
  }

  private void addElements(long structure, long maxElements) {
    if (Words.isCons(structure)) {
      terms.push(store.tail(structure));
      terms.push(store.head(structure));
      return;
    }
    for (int i = 0; i < Math.min(store.length(structure), maxElements); i++) {
      terms.push(store.element(structure, i));
    }
  }

  private void readVariable(long holder, long variable, boolean isHeld) {
    if (stuck.waitsFor(holder, variable)) {
      return;
    }
    cameBack |= stuck.waitsFor(start, variable);
    if (!seen.add(variable)) {
      return;
    }
    boolean isWaitedFor = stuck.isWaitedFor(variable);
    int outputsBefore = mergerOutputs.size();
    waitersLeft = isWaitedFor ? Integer.MAX_VALUE : MAX_LIVE_WAITERS;
    goals.anyWaiter(
        variable,
        waiter -> {
          reach(waiter, variable);
          return --waitersLeft == 0;
        });
    if (isHeld && (!isWaitedFor || mergerOutputs.size() > outputsBefore)) {
      visitor.variable(variable, false);
    }
  }

  private void reach(long waiter, long variable) {
    Relay relay = goals.relayOf(waiter);
    if (relay != null) {
      long output = store.deref(Words.black(relay.output(goals.argumentsOf(waiter))));
      if (Words.isVariable(output)) {
        mergerOutputs.push(output);
      }
    } else if (stuck.waitsFor(waiter, variable) && seen.add(waiter)) {
      reached.push(waiter);
    }
  }

  private static boolean isDynamicStructure(long term) {
    return (Words.isCons(term) || Words.isTermBlock(term)) && !Words.isStatic(term);
  }
}
