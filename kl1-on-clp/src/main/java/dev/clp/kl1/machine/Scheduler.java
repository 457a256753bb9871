package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the goals: ready, just woken and suspended. Nothing here collects.
 *
 * <p>A goal record is a term block of a link and the arguments. The link chains it into the ready
 * stack, the woken list or the {@link Waiters} of a variable, and into only one at a time.
 *
 * <p>The order is KLIC's: depth first, with the goals that a reduction wakes ahead of its own body
 * goals. They gather in the woken list until the reduction ends.
 */
public final class Scheduler {
  static final int LINK = 0;
  static final int FIRST_ARGUMENT = 1;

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

  Scheduler(Memory memory, Store store) {
    this.memory = memory;
    this.store = store;
    this.waiters = new Waiters(memory, store);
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
    for (int i = 0; i < sources.length; i++) {
      words[fields + FIRST_ARGUMENT + i] = registers[sources[i]];
    }
    ready = goal;
  }

  /** Makes a goal that will run as if the current reduction had woken it. */
  public void start(GoalKind kind, long[] arguments) {
    addWoken(newGoal(kind, Words.NIL, arguments));
  }

  /** Lets a native goal pause for the end of a time slice without losing its turn. */
  public void pause(GoalKind kind, long[] arguments) {
    releaseWoken();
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
    return Terms.goalKindNumber(header);
  }

  public boolean hasWoken() {
    return woken != Words.NIL;
  }

  /** Ends a reduction by putting the goals that it woke on top of the ready stack. */
  public void releaseWoken() {
    if (hasWoken()) {
      store.setElement(firstWoken, LINK, ready);
      ready = woken;
      woken = Words.NIL;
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
    waiters.addGoal(variable, newSuspendedGoal(kind, arguments));
  }

  /** Wakes the waiters of a variable. They are listed latest first, so will run earliest first. */
  void wake(long firstWaiter) {
    for (long waiter = firstWaiter; waiter != Words.NIL; ) {
      long next = waiters.next(waiter);
      long goal = waiters.claim(waiter);
      if (goal != Words.NIL) {
        kinds.get(Terms.goalKindNumber(store.header(goal))).waiting--;
        addWoken(goal);
      }
      waiter = next;
    }
  }

  Waiters waiters() {
    return waiters;
  }

  /** Between time slices this one word is all the state there is, and the collector moves it. */
  long readyStack() {
    return ready;
  }

  void setReadyStack(long moved) {
    ready = moved;
  }

  private void addWoken(long goal) {
    if (!hasWoken()) {
      firstWoken = goal;
    }
    store.setElement(goal, LINK, woken);
    woken = goal;
  }

  private long newSuspendedGoal(GoalKind kind, long[] arguments) {
    suspensions++;
    kind.waiting++;
    return newGoal(kind, Words.NIL, arguments);
  }

  private long newGoal(GoalKind kind, long link, long[] arguments) {
    long goal = store.newBlock(kind.header);
    long[] words = memory.words();
    int fields = Words.address(goal) + 1;
    words[fields + LINK] = link;
    for (int i = 0; i < kind.arity(); i++) {
      words[fields + FIRST_ARGUMENT + i] = arguments[i];
    }
    return goal;
  }
}
