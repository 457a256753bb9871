package dev.clp.kl1.deadlock;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.deadlock.Holdings.Holder;
import dev.clp.kl1.deadlock.Holdings.Holding;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.suspension.DeadlockCause;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts each stuck goal into a {@link Deadlock}: as a root if it waits on no other stuck goal, and
 * else as a follower. Of goals that wait on each other, the first in the source is the root.
 *
 * <p>That takes three {@link Spread}s. The first starts from each goal that it has not reached. The
 * second takes those starts in reverse, and what it has not reached then are the roots: a start can
 * be reached only from a later one. The third gives each follower to the first root in the source
 * that reaches it, so that the result does not depend on when the goals were found.
 */
final class Blame {

  /** A root or a holding to spread from. */
  private record Source(Deadlock deadlock, Runnable spread) {}

  private static final Comparator<Source> SOURCE_ORDER =
      Comparator.comparing(source -> source.deadlock().key, Deadlock.Key.ORDER);

  private final Machine machine;
  private final Store store;
  private final WaitingGoals goals;
  private final WaitNames names;
  private final Holdings holdings;
  private final CellSet seen = new CellSet();
  private final Map<Deadlock.Key, Deadlock> deadlocks = new HashMap<>();

  Blame(Machine machine, Portraits portraits) {
    this.machine = machine;
    this.store = machine.store();
    this.goals = machine.scheduler().waitingGoals();
    this.names = new WaitNames(machine, portraits);
    this.holdings = new Holdings(store, machine.lostGoals().newKeptTerms());
  }

  Collection<Deadlock> deadlocks() {
    return deadlocks.values();
  }

  /** How many variables each call of {@link #place} must look at, besides its goals' own. */
  int heldVariables() {
    return holdings.size();
  }

  /**
   * Places goals, reading at most so many elements of structures in each spread, and tells a
   * listener of each.
   */
  void place(
      StuckGoals stuck,
      DeadlockCause cause,
      @Nullable Position place,
      long elements,
      BiConsumer<Deadlock, Group> listener) {
    new Round(stuck, elements, listener).placeAll(cause, place);
  }

  /** Replaces the held variables that have been bound by those in their values. */
  void followHeldVariables(long elements) {
    List<Holding> bound = holdings.takeBound();
    if (!bound.isEmpty()) {
      StuckGoals none = new StuckGoals(goals, LongStream.empty());
      new Round(none, elements, (deadlock, group) -> {}).follow(bound);
    }
  }

  void forgetAborted() {
    if (deadlocks.values().removeIf(Deadlock::isOver)) {
      holdings.removeIf(Deadlock::isOver);
    }
  }

  /** The work on goals that were found together. */
  private final class Round {
    private final StuckGoals stuck;
    private final long elements;
    private final BiConsumer<Deadlock, Group> listener;

    Round(StuckGoals stuck, long elements, BiConsumer<Deadlock, Group> listener) {
      this.stuck = stuck;
      this.elements = elements;
      this.listener = listener;
    }

    void placeAll(DeadlockCause cause, @Nullable Position place) {
      List<Holding> held = holdings.takeAllButUnboundInputs();
      Map<Deadlock, LongStack> roots = findRoots(findStarts(held), cause, place);
      Spread spread = newSpread();
      List<Source> sources = new ArrayList<>();
      for (Holding holding : held) {
        sources.add(new Source(holding.holder().deadlock(), () -> follow(spread, holding)));
      }
      roots.forEach(
          (deadlock, own) -> {
            for (int i = 0; i < own.size(); i++) {
              spread.claim(own.get(i));
            }
            sources.add(new Source(deadlock, () -> follow(spread, deadlock, own)));
          });
      sources.sort(SOURCE_ORDER);
      sources.forEach(source -> source.spread().run());

      // The spreads may have spent their allowances in different places.
      for (int i = 0; i < stuck.size(); i++) {
        if (spread.claim(stuck.goal(i))) {
          spread.fromGoal(stuck.goal(i), followerOf(addRoot(stuck.goal(i), false, cause, place)));
        }
      }
    }

    void follow(List<Holding> held) {
      Spread spread = newSpread();
      held.forEach(holding -> follow(spread, holding));
    }

    private void follow(Spread spread, Holding holding) {
      spread.fromTerm(holding.term(), followerOf(holding.holder().deadlock()));
    }

    private void follow(Spread spread, Deadlock deadlock, LongStack roots) {
      Spread.Visitor visitor = followerOf(deadlock);
      while (!roots.isEmpty()) {
        spread.fromGoal(roots.pop(), visitor);
      }
    }

    private LongStack findStarts(List<Holding> held) {
      Spread spread = newSpread();
      held.forEach(holding -> spread.fromTerm(holding.term(), Spread.Visitor.NONE));
      LongStack starts = new LongStack();
      for (int i = 0; i < stuck.size(); i++) {
        if (spread.claim(stuck.goal(i))) {
          starts.push(stuck.goal(i));
          spread.fromGoal(stuck.goal(i), Spread.Visitor.NONE);
        }
      }
      return starts;
    }

    private Map<Deadlock, LongStack> findRoots(
        LongStack starts, DeadlockCause cause, @Nullable Position place) {
      Spread spread = newSpread();
      Map<Deadlock, LongStack> roots = new HashMap<>();
      while (!starts.isEmpty()) {
        long goal = starts.pop();
        if (spread.claim(goal)) {
          boolean isCircular = spread.fromGoal(goal, Spread.Visitor.NONE);
          Deadlock deadlock = addRoot(goal, isCircular, cause, place);
          roots.computeIfAbsent(deadlock, unused -> new LongStack()).push(goal);
        }
      }
      return roots;
    }

    private Deadlock addRoot(
        long goal, boolean isCircular, DeadlockCause cause, @Nullable Position place) {
      Deadlock deadlock =
          deadlocks.computeIfAbsent(
              new Deadlock.Key(keyOf(goal), isCircular, cause, place), Deadlock::new);
      deadlock.roots.add(() -> describe(goal));
      listener.accept(deadlock, deadlock.roots);
      return deadlock;
    }

    private Spread.Visitor followerOf(Deadlock deadlock) {
      return new Spread.Visitor() {
        @Override
        public void goal(long goal) {
          Group group = deadlock.followers.computeIfAbsent(keyOf(goal), Group::new);
          group.add(() -> describe(goal));
          listener.accept(deadlock, group);
        }

        @Override
        public void variable(long variable, boolean isInput) {
          holdings.add(variable, new Holder(deadlock, isInput));
        }
      };
    }

    private Group.Key keyOf(long goal) {
      long[] arguments = goals.argumentsOf(goal);
      long waitedFor = 0;
      for (int i = 0; i < Math.min(arguments.length, Long.SIZE - 1); i++) {
        long argument = store.deref(Words.black(arguments[i]));
        if (Words.isVariable(argument) && stuck.waitsFor(goal, argument)) {
          waitedFor |= 1L << i;
        }
      }
      return new Group.Key(goals.shoenOf(goal), goals.kindOf(goal), waitedFor);
    }

    private Wait describe(long goal) {
      return names.describe(goal, variable -> stuck.waitsFor(goal, variable));
    }

    private Spread newSpread() {
      return new Spread(machine, names, stuck, seen, elements);
    }
  }
}
