package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalKinds;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.goal.WaitCensus;
import dev.clp.kl1.machine.mrb.Capabilities;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.shoen.Dispatcher;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.shoen.ShoenTree;
import dev.clp.kl1.machine.suspension.Blockers;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.suspension.Suspensions;
import dev.clp.kl1.machine.suspension.Waiters;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Store;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What a running goal can do with goals, and how an engine gets the next one. Nothing here
 * collects.
 *
 * <p>It only arranges its parts: {@link ReadyGoals} has the order, {@link Suspensions} the goals
 * that wait, and the {@link Dispatcher} all that shoen and random schedules add. A program without
 * those never calls the dispatcher.
 *
 * @param eagerRules the rules that find a deadlock as it arises, if the run has free lists
 */
public record Scheduler(
    GoalKinds kinds,
    GoalRecords records,
    Anchors anchors,
    ReadyGoals ready,
    Contexts contexts,
    Dispatcher dispatcher,
    Blockers blockers,
    Suspensions suspensions,
    WaitCensus census,
    WaitingGoals waitingGoals,
    @Nullable EagerRules eagerRules) {

  static Scheduler of(
      Memory memory, Store store, Capabilities capabilities, Reductions reductions) {
    GoalKinds kinds = new GoalKinds();
    Contexts contexts = new Contexts();
    WaitCensus census = new WaitCensus();
    Anchors anchors = new Anchors(store);
    GoalRecords records = new GoalRecords(memory, store, kinds, capabilities);
    ReadyGoals ready = new ReadyGoals(records, anchors, census);
    Waiters waiters = new Waiters(store, records);
    WaitingGoals waiting = new WaitingGoals(store.variables(), records, waiters, contexts, census);
    EagerRules rules = capabilities.recycles() ? new EagerRules(store, waiting) : null;
    return new Scheduler(
        kinds,
        records,
        anchors,
        ready,
        contexts,
        new Dispatcher(records, ready, anchors, contexts, reductions),
        new Blockers(),
        new Suspensions(records, ready, contexts, waiters, rules),
        census,
        waiting,
        rules);
  }

  public ShoenTree shoenTree() {
    return dispatcher.shoenTree();
  }

  public Router router() {
    return suspensions.router();
  }

  /** The priority of the running goal. */
  public long priority() {
    return ready.priority();
  }

  /** The shoen of the running goal. */
  public Shoen shoen() {
    return shoenTree().current();
  }

  public boolean hasReadyGoal() {
    return !ready.isEmpty();
  }

  /** Pushes a goal whose arguments are the first values of an array. */
  public void push(GoalKind kind, long[] arguments) {
    long goal = records.create(kind, contexts.addReadyRecord(), arguments);
    ready.pushYoung(goal, goal);
  }

  /** Pushes a goal whose arguments are in the given registers. */
  public void push(GoalKind kind, long[] registers, int[] sources) {
    long goal = records.create(kind, contexts.addReadyRecord(), registers, sources);
    ready.pushYoung(goal, goal);
  }

  /** Pushes a goal on the ready stack of the nearest priority that the shoen allows. */
  public void pushAt(long goalPriority, GoalKind kind, long[] arguments) {
    long allowed = shoen().confine(goalPriority);
    if (allowed == priority()) {
      push(kind, arguments);
    } else {
      pushIn(shoen(), allowed, kind, arguments);
    }
  }

  /** Pushes a goal in any shoen that has not ended, at a priority of its range. */
  public void pushIn(Shoen shoen, long goalPriority, GoalKind kind, long[] arguments) {
    long word = contexts.addReadyRecord(shoen, goalPriority);
    ready.push(goalPriority, records.create(kind, word, arguments));
  }

  /** Pushes a goal on a node. It stays here if there is no such node, or it may not leave. */
  public void pushOn(long node, GoalKind kind, long[] arguments) {
    if (contexts.isRunningInContext() || !router().send(node, kind, arguments)) {
      push(kind, arguments);
    }
  }

  /** Makes a goal that will run as if the current reduction had woken it. */
  public void start(GoalKind kind, long[] arguments) {
    ready.addWoken(records.create(kind, contexts.addReadyRecord(), arguments));
  }

  /** Lets a native goal pause for the end of a time slice without losing its turn. */
  public void pause(GoalKind kind, long[] arguments) {
    ready.mergeWoken();
    push(kind, arguments);
  }

  /** Sets a goal aside until an event outside the machine has happened. */
  public void park(GoalKind kind, long[] arguments, CompletableFuture<?> event) {
    ready.park(records.create(kind, contexts.addParkedRecord(priority()), arguments), event);
  }

  /** Suspends a goal until one unbound variable is bound. */
  public void suspend(GoalKind kind, long[] arguments, long variable) {
    suspensions.suspend(kind, arguments, variable);
  }

  /** Suspends a goal until any of the {@link #blockers} is bound. */
  public void suspendOnBlockers(GoalKind kind, long[] arguments) {
    suspensions.suspend(kind, records.create(kind, ContextWords.PLAIN_READY, arguments), blockers);
  }

  /** Has a goal make the value of a variable as soon as another goal waits for that. */
  public void suspendGenerator(GoalKind kind, long[] arguments, long variable) {
    if (!suspensions.suspendGenerator(kind, arguments, variable)) {
      start(kind, arguments);
    }
  }

  /** The number of the next ready goal's kind. */
  public int nextKindNumber() {
    return records.kindNumberOf(ready.top());
  }

  /** Takes the next ready goal, puts its arguments in an array and returns its kind's number. */
  public int pop(long[] arguments) {
    int kindNumber = nextKindNumber();
    records.unload(popRecord(), arguments);
    return kindNumber;
  }

  /** Takes the next ready goal, for an engine that reads the arguments where they stand. */
  public long popRecord() {
    long goal = ready.pop();
    if (ready.isManaged()) {
      dispatcher.begin(goal);
    }
    return goal;
  }

  /** Ends a reduction: the goals that it woke go on top, and the highest priority goes on. */
  public void releaseWoken() {
    if (ready.isManaged()) {
      dispatcher.advance();
    } else {
      ready.mergeWoken();
      ready.chooseLevel();
    }
  }

  /** Blocks, if no goal is ready, until a parked one is or none is parked. */
  public void awaitParkedGoal() {
    while (ready.isEmpty() && ready.hasParkedGoal()) {
      ready.awaitParkedGoal();
      releaseWoken();
    }
  }

  /** Drops every goal that is ready or parked, and all shoen. */
  public void abandonGoals() {
    dispatcher.abandonGoals();
    ready.clear();
    blockers.clear();
  }
}
