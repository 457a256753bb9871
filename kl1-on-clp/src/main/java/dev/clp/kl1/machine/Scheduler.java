package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the goals: ready, just woken and suspended. Nothing here collects.
 *
 * <p>A goal record is a term block of a link, a priority and the arguments. The link chains it into
 * the ready stack, the woken list or the {@link Waiters} of a variable, and into only one at a
 * time.
 *
 * <p>The order is KLIC's: depth first, with the goals that a reduction wakes ahead of its own body
 * goals. They gather in the woken list until the reduction ends.
 *
 * <p>The ready stack and the woken list hold only goals of the running priority, which is the
 * highest that has any once a reduction has ended. So only a goal that waits needs its priority
 * word, and holds the priority's complement there to show that it does.
 */
public final class Scheduler {
  static final int LINK = 0;
  static final int PRIORITY = 1;
  static final int FIRST_ARGUMENT = 2;

  /** The priority of the initial goal. The lowest is 0. */
  public static final long INITIAL_PRIORITY = Words.MAX_INTEGER - 1;

  /** How far back {@link #noteBlocker} looks for a repeat. Missing one costs only a hook. */
  private static final int RECENT_BLOCKERS = 8;

  private final Memory memory;
  private final Store store;
  private final Waiters waiters;
  private final List<GoalKind> kinds = new ArrayList<>();
  private final LongStack blockers = new LongStack();

  private long ready = Words.NIL;
  private long woken = Words.NIL;
  private long firstWoken = Words.NIL;
  private long suspensions;

  private final Anchors anchors;
  private final PriorityLevels otherLevels;
  private final ParkedGoals parked;
  private final int readySlot;
  private long priority = INITIAL_PRIORITY;
  private boolean hasGenerators;

  /** Whether a goal of higher priority or a parked one is ready. Any thread may set it. */
  private volatile boolean interrupted;

  Scheduler(Memory memory, Store store) {
    this.memory = memory;
    this.store = store;
    this.waiters = new Waiters(memory, store, this::demand);
    this.anchors = new Anchors(store);
    this.otherLevels = new PriorityLevels(store, anchors);
    this.parked = new ParkedGoals(anchors, () -> interrupted = true);
    this.readySlot = anchors.hold(Words.NIL);
  }

  public GoalKind define(
      int arity, GoalKind.Description description, @Nullable NativeGoal nativeCode) {
    GoalKind kind = new GoalKind(kinds.size(), arity, description, nativeCode);
    kinds.add(kind);
    return kind;
  }

  public List<GoalKind> kinds() {
    return Collections.unmodifiableList(kinds);
  }

  public long suspensions() {
    return suspensions;
  }

  public Anchors anchors() {
    return anchors;
  }

  /** The priority of the running goal. */
  public long priority() {
    return priority;
  }

  public boolean hasReadyGoal() {
    return ready != Words.NIL;
  }

  /** Pushes a goal whose arguments are the first values of an array. */
  public void push(GoalKind kind, long[] arguments) {
    ready = newGoal(kind, ready, arguments);
  }

  /** Pushes a goal whose arguments are in the given registers. */
  public void push(GoalKind kind, long[] registers, int[] sources) {
    long goal = store.newBlock(kind.header);
    long[] words = memory.words();
    int fields = Words.address(goal) + 1;
    words[fields + LINK] = ready;
    words[fields + PRIORITY] = 0;
    for (int i = 0; i < sources.length; i++) {
      words[fields + FIRST_ARGUMENT + i] = registers[sources[i]];
    }
    ready = goal;
  }

  /** Makes a goal that will run as if the current reduction had woken it. */
  public void start(GoalKind kind, long[] arguments) {
    addWoken(newGoal(kind, Words.NIL, arguments));
  }

  /** Pushes a goal on the ready stack of a given priority. */
  public void pushAt(long goalPriority, GoalKind kind, long[] arguments) {
    if (goalPriority == priority) {
      push(kind, arguments);
    } else {
      addToOtherLevel(goalPriority, newGoal(kind, Words.NIL, arguments));
    }
  }

  /** Sets a goal aside until an event outside the machine has happened. */
  public void park(GoalKind kind, long[] arguments, CompletableFuture<?> event) {
    parked.add(newWaitingGoal(kind, arguments), event);
  }

  public boolean hasParkedGoal() {
    return !parked.isEmpty();
  }

  /** Blocks, if no goal is ready, until a parked one is or none is parked. */
  public void awaitParkedGoal() {
    while (!hasReadyGoal() && hasParkedGoal()) {
      parked.releaseNext(this::resume);
      releaseWoken();
    }
  }

  /** Drops every goal that is ready or parked. */
  public void abandonGoals() {
    ready = Words.NIL;
    woken = Words.NIL;
    blockers.clear();
    parked.clear();
    while (otherLevels.highest() != PriorityLevels.NONE) {
      otherLevels.removeHighest();
    }
  }

  /**
   * Suspends a goal that makes the value of a variable on demand: it is woken as soon as another
   * goal waits for that variable.
   */
  public void suspendGenerator(GoalKind kind, long[] arguments, long variable) {
    hasGenerators = true;
    kind.isGenerator = true;
    if (waiters.first(variable) == Words.NIL) {
      suspend(kind, arguments, variable);
    } else {
      start(kind, arguments);
    }
  }

  /** Lets a native goal pause for the end of a time slice without losing its turn. */
  public void pause(GoalKind kind, long[] arguments) {
    mergeWoken();
    push(kind, arguments);
  }

  /** Takes the next ready goal, puts its arguments in an array and returns its kind's number. */
  public int pop(long[] arguments) {
    long[] words = memory.words();
    int address = Words.address(ready);
    long header = words[address];
    int fields = address + 1;
    ready = words[fields + LINK];
    // The link of an old record may be a future reference, which would keep dead goals alive.
    words[fields + LINK] = Words.NIL;
    int arity = Words.blockLength(header) - FIRST_ARGUMENT;
    for (int i = 0; i < arity; i++) {
      arguments[i] = words[fields + FIRST_ARGUMENT + i];
    }
    store.releaseGoal(address);
    return Terms.goalKindNumber(header);
  }

  /** Whether another goal must run before the body goals of the current reduction. */
  public boolean hasWoken() {
    return woken != Words.NIL || interrupted;
  }

  /** Ends a reduction: the goals that it woke go on top, and the highest priority goes on. */
  public void releaseWoken() {
    mergeWoken();
    if (interrupted || ready == Words.NIL) {
      chooseLevel();
    }
  }

  /** Notes an unbound variable that keeps a clause of the current goal from being decided. */
  public void noteBlocker(long variable) {
    long black = Words.black(variable);
    for (int i = Math.max(0, blockers.size() - RECENT_BLOCKERS); i < blockers.size(); i++) {
      if (blockers.get(i) == black) {
        return;
      }
    }
    blockers.push(black);
  }

  public boolean hasBlockers() {
    return !blockers.isEmpty();
  }

  public void forgetBlockers() {
    blockers.clear();
  }

  /** Suspends a goal until any of the noted variables is bound. */
  public void suspendOnBlockers(GoalKind kind, long[] arguments) {
    long goal = newSuspendedGoal(kind, arguments);
    for (int i = 0; hasGenerators && i < blockers.size(); i++) {
      demand(blockers.get(i));
    }
    if (blockers.size() == 1) {
      waiters.addGoal(blockers.pop(), goal);
      return;
    }
    long ticket = Waiters.newTicket(store, goal);
    while (!blockers.isEmpty()) {
      waiters.addHook(blockers.pop(), ticket);
    }
  }

  /** Suspends a goal until one unbound variable is bound. */
  public void suspend(GoalKind kind, long[] arguments, long variable) {
    demand(variable);
    waiters.addGoal(variable, newSuspendedGoal(kind, arguments));
  }

  /** Wakes the waiters of a variable. They are listed latest first, so will run earliest first. */
  void wake(long firstWaiter) {
    for (long waiter = firstWaiter; waiter != Words.NIL; ) {
      long next = waiters.next(waiter);
      long goal = waiters.claim(waiter);
      if (goal != Words.NIL) {
        kinds.get(Terms.goalKindNumber(store.header(goal))).waiting--;
        resume(goal);
      }
      waiter = next;
    }
  }

  Waiters waiters() {
    return waiters;
  }

  /** Between time slices this one word is all the state there is, and the collector moves it. */
  long readyStack() {
    anchors.set(readySlot, ready);
    return anchors.table();
  }

  void setReadyStack(long moved) {
    anchors.setTable(moved);
    ready = anchors.get(readySlot);
    anchors.set(readySlot, Words.NIL);
  }

  private void mergeWoken() {
    if (woken != Words.NIL) {
      store.setElement(firstWoken, LINK, ready);
      ready = woken;
      woken = Words.NIL;
    }
  }

  private void chooseLevel() {
    interrupted = false;
    parked.releaseFinished(this::resume);
    mergeWoken();
    long highest = otherLevels.highest();
    if (highest == PriorityLevels.NONE || (highest < priority && ready != Words.NIL)) {
      return;
    }
    long stack = otherLevels.removeHighest();
    if (ready != Words.NIL) {
      otherLevels.add(priority, ready);
    }
    ready = stack;
    priority = highest;
  }

  private void resume(long goal) {
    int slot = Words.address(goal) + 1 + PRIORITY;
    long goalPriority = ~memory.words()[slot];
    memory.words()[slot] = 0;
    if (goalPriority == priority) {
      addWoken(goal);
    } else {
      addToOtherLevel(goalPriority, goal);
    }
  }

  private void addToOtherLevel(long goalPriority, long goal) {
    otherLevels.push(goalPriority, goal);
    if (goalPriority > priority) {
      interrupted = true;
    }
  }

  /** Wakes the generator of a variable, if it has one. It is then the only waiter. */
  private void demand(long variable) {
    if (!hasGenerators) {
      return;
    }
    long first = waiters.first(variable);
    int kindNumber = first == Words.NIL ? -1 : Terms.goalKindNumber(store.header(first));
    if (kindNumber >= 0 && kinds.get(kindNumber).isGenerator) {
      waiters.setFirst(variable, Words.NIL);
      wake(first);
    }
  }

  private void addWoken(long goal) {
    if (woken == Words.NIL) {
      firstWoken = goal;
    }
    store.setElement(goal, LINK, woken);
    woken = goal;
  }

  private long newSuspendedGoal(GoalKind kind, long[] arguments) {
    suspensions++;
    kind.waiting++;
    return newWaitingGoal(kind, arguments);
  }

  private long newWaitingGoal(GoalKind kind, long[] arguments) {
    long goal = newGoal(kind, Words.NIL, arguments);
    store.initialize(goal, PRIORITY, ~priority);
    return goal;
  }

  private long newGoal(GoalKind kind, long link, long[] arguments) {
    long goal = store.newBlock(kind.header);
    long[] words = memory.words();
    int fields = Words.address(goal) + 1;
    words[fields + LINK] = link;
    words[fields + PRIORITY] = 0;
    for (int i = 0; i < kind.arity(); i++) {
      words[fields + FIRST_ARGUMENT + i] = arguments[i];
    }
    return goal;
  }
}
