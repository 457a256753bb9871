package dev.clp.kl1.machine;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the goals: ready, just woken and suspended. Nothing here collects.
 *
 * <p>A goal record is a term block of a link, a context word and the arguments. The link chains it
 * into the ready stack, the woken list or the {@link Waiters} of a variable, and into only one at a
 * time.
 *
 * <p>Outside shoen only a goal that waits needs its context word; see {@link Contexts}. All that
 * shoen and random schedules add is left to the {@link Dispatcher}, which a program without them
 * never calls.
 */
public final class Scheduler {
  static final int LINK = 0;
  static final int CONTEXT = 1;
  static final int FIRST_ARGUMENT = 2;

  /** The priority of the initial goal. The lowest is 0. */
  public static final long INITIAL_PRIORITY = Words.MAX_INTEGER - 1;

  /** The rate of the highest priority in a shoen. That of the lowest is 0. */
  public static final int FULL_RATE = Shoen.Range.FULL_RATE;

  /** How far back {@link #noteBlocker} looks for a repeat. Missing one costs only a hook. */
  private static final int RECENT_BLOCKERS = 8;

  private static final int NO_SLOT = -1;

  private final Memory memory;
  private final Store store;
  private final Suspensions suspensions;
  private final List<GoalKind> kinds = new ArrayList<>();
  private final LongStack blockers = new LongStack();

  private final Anchors anchors;
  private final ReadyGoals ready;

  /** Taken at first need, so that a machine can be made without touching the heap. */
  private int readySlot = NO_SLOT;

  private final Contexts contexts = new Contexts();
  private final WaitCensus census = new WaitCensus();
  private final ShoenTree shoenTree;
  private final Dispatcher dispatcher;
  private boolean isManaged;
  private @Nullable EagerRules eagerRules;

  /** That of the running goal, if it has one. */
  private @Nullable Context context;

  Scheduler(Memory memory, Store store, Reductions reductions) {
    this.memory = memory;
    this.store = store;
    this.anchors = new Anchors(store);
    this.ready = new ReadyGoals(store, anchors, contexts, census);
    this.suspensions = new Suspensions(memory, store, kinds, contexts, ready);
    this.shoenTree = new ShoenTree(this, contexts, reductions);
    this.dispatcher = new Dispatcher(this, store, ready, reductions);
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
    return suspensions.count;
  }

  /** Null unless there are several workers. */
  public @Nullable Migration migration() {
    return suspensions.migration;
  }

  public Anchors anchors() {
    return anchors;
  }

  /** The priority of the running goal. */
  public long priority() {
    return ready.priority();
  }

  /** The priority at a rate, from 0 to {@link #FULL_RATE}, of the running goal's shoen. */
  public long priorityAtRate(long rate) {
    return shoen().range().atRate(rate);
  }

  /** The priority a rate's share of the way from the running one to its shoen's top or bottom. */
  public long priorityRelative(long rate) {
    Shoen.Range range = shoen().range();
    long priority = priority();
    return rate >= 0
        ? new Shoen.Range(priority, Math.max(priority, range.highest())).atRate(rate)
        : new Shoen.Range(range.lowest(), priority).atRate(FULL_RATE + rate);
  }

  /** The shoen of the running goal. */
  public Shoen shoen() {
    return shoenTree.current();
  }

  public ShoenTree shoenTree() {
    return shoenTree;
  }

  public Dispatcher dispatcher() {
    return dispatcher;
  }

  public boolean isRandom() {
    return dispatcher.isRandom();
  }

  /** Bits that the running goal has inherited. They mean nothing to the machine. */
  public int marks() {
    return context == null ? 0 : context.marks;
  }

  /** Changes the marks of the running goal, and so of all that it makes from now on. */
  public void setMarks(int marks) {
    if (marks == marks()) {
      return;
    }
    manage();
    Context old = context;
    context = contexts.add(shoen(), priority(), marks);
    context.addRecord();
    if (old != null) {
      contexts.finishRecord(old);
    }
  }

  /** Has the run end with {@link RunStopped} after the current reduction. Any thread may ask. */
  public void cancel() {
    ready.parked.cancel();
  }

  public boolean hasReadyGoal() {
    return !ready.isEmpty();
  }

  /** Pushes a goal whose arguments are the first values of an array. */
  public void push(GoalKind kind, long[] arguments) {
    ready.top = newGoal(kind, ready.top, arguments);
  }

  /** Pushes a goal whose arguments are in the given registers. */
  public void push(GoalKind kind, long[] registers, int[] sources) {
    long goal = store.newBlock(kind.header);
    long[] words = memory.words();
    int fields = Words.address(goal) + 1;
    words[fields + LINK] = ready.top;
    words[fields + CONTEXT] = addRecord();
    for (int i = 0; i < sources.length; i++) {
      words[fields + FIRST_ARGUMENT + i] = registers[sources[i]];
    }
    ready.top = goal;
  }

  /** Makes a goal that will run as if the current reduction had woken it. */
  public void start(GoalKind kind, long[] arguments) {
    ready.addWoken(newGoal(kind, Words.NIL, arguments));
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
    boolean isPlain = shoen.isRoot() && marks() == 0;
    long word = isPlain ? 0 : contexts.add(shoen, goalPriority, marks()).addRecord();
    ready.putOnTop(goalPriority, newRecord(kind, Words.NIL, word, arguments));
  }

  /** Sets a goal aside until an event outside the machine has happened. */
  public void park(GoalKind kind, long[] arguments, CompletableFuture<?> event) {
    long word = context == null ? ~priority() : context.addRecord() | Contexts.WAITING;
    census.noteSetAside();
    ready.parked.add(newRecord(kind, Words.NIL, word, arguments), event);
  }

  public boolean hasParkedGoal() {
    return !ready.parked.isEmpty();
  }

  /** Blocks, if no goal is ready, until a parked one is or none is parked. */
  public void awaitParkedGoal() {
    while (!hasReadyGoal() && hasParkedGoal()) {
      ready.awaitParkedGoal();
      releaseWoken();
    }
  }

  /** Drops every goal that is ready or parked, and all shoen. */
  public void abandonGoals() {
    context = null;
    dispatcher.abandonGoals();
    ready.clear();
    blockers.clear();
  }

  /**
   * Suspends a goal that makes the value of a variable on demand: it is woken as soon as another
   * goal waits for that variable.
   */
  public void suspendGenerator(GoalKind kind, long[] arguments, long variable) {
    suspensions.hasGenerators = true;
    kind.markAsGenerator();
    SharedVariables shared = suspensions.shared;
    if (shared != null) {
      long goal = newRecord(kind, arguments);
      suspensions.begin(kind, goal, context);
      shared.addGenerator(variable, goal);
    } else if (!Words.isTermBlock(suspensions.waiters.first(variable))) {
      suspend(kind, arguments, variable);
    } else {
      start(kind, arguments);
    }
  }

  /** Lets a native goal pause for the end of a time slice without losing its turn. */
  public void pause(GoalKind kind, long[] arguments) {
    ready.mergeWoken();
    push(kind, arguments);
  }

  /** Makes a record that {@link #adopt} must then be given. */
  public long newRecord(GoalKind kind, long[] arguments) {
    return newRecord(kind, Words.NIL, 0, arguments);
  }

  /** Makes a new record a goal, which the caller must push. */
  public void adopt(long goal) {
    store.initialize(goal, CONTEXT, addRecord());
  }

  /** The number of the next ready goal's kind. */
  public int nextKindNumber() {
    return Terms.goalKindNumber(memory.words()[Words.address(ready.top)]);
  }

  /** Takes the next ready goal, puts its arguments in an array and returns its kind's number. */
  public int pop(long[] arguments) {
    long[] words = memory.words();
    int address = Words.address(ready.top);
    long header = words[address];
    int first = popInPlace();
    for (int i = 0; i < Words.blockLength(header) - FIRST_ARGUMENT; i++) {
      arguments[i] = words[first + i];
    }
    store.releaseGoal(address);
    return Terms.goalKindNumber(header);
  }

  /** Takes the next ready goal, and returns the address of its first argument. */
  public int popInPlace() {
    long[] words = memory.words();
    int fields = Words.address(ready.top) + 1;
    ready.top = words[fields + LINK];
    // The link of an old record may be a future reference, which would keep dead goals alive.
    words[fields + LINK] = Words.NIL;

    if (isManaged) {
      context = dispatcher.begin(words[fields + CONTEXT]);
    }
    return fields + FIRST_ARGUMENT;
  }

  /** Whether another goal is due before the body goals of the current reduction. */
  public boolean hasWoken() {
    return ready.hasWoken();
  }

  /** Whether an engine, after so many more reductions, must let another goal run. */
  public boolean mustYield(int reductions) {
    return ready.mustYield(reductions);
  }

  /** Ends a reduction: the goals that it woke go on top, and the highest priority goes on. */
  public void releaseWoken() {
    if (isManaged) {
      Context finished = context;
      context = null;
      dispatcher.advance(finished);
    } else {
      ready.mergeWoken();
      ready.chooseLevel();
    }
  }

  /** Whether a goal in Java that can go on for long should pause now. */
  public boolean wantsPause() {
    // Under a random schedule its turn must not depend on where the time slice ends.
    return (isManaged || store.isShared()) && ready.isInterrupted();
  }

  /** Notes an unbound variable that keeps a clause of the current goal from being decided. */
  public void noteBlocker(long variable) {
    long black = Words.black(variable);
    for (int i = Math.max(0, blockers.size() - RECENT_BLOCKERS); i < blockers.size(); i++) {
      if (Words.black(blockers.get(i)) == black) {
        return;
      }
    }
    blockers.push(variable);
  }

  public boolean hasBlockers() {
    return !blockers.isEmpty();
  }

  /** The noted variables, as black pointers. */
  public long[] blockers() {
    long[] variables = new long[blockers.size()];
    Arrays.setAll(variables, i -> Words.black(blockers.get(i)));
    return variables;
  }

  public void forgetBlockers() {
    blockers.clear();
  }

  /** Suspends a goal until any of the noted variables is bound. */
  public void suspendOnBlockers(GoalKind kind, long[] arguments) {
    suspendOnBlockers(kind, newRecord(kind, arguments));
  }

  /** The same, for a goal that has a new record. */
  public void suspendOnBlockers(GoalKind kind, long goal) {
    if (eagerRules == null) {
      hookOnBlockers(kind, goal);
    } else {
      eagerRules.beforeSuspension(blockers);
      hookOnBlockers(kind, goal);
      eagerRules.afterSuspension(kind);
    }
  }

  private void hookOnBlockers(GoalKind kind, long goal) {
    suspensions.begin(kind, goal, context);
    suspensions.hook(goal, blockers);
  }

  /** Suspends a goal until one unbound variable is bound. */
  public void suspend(GoalKind kind, long[] arguments, long variable) {
    if (eagerRules != null) {
      eagerRules.beforeSuspension(variable);
    }
    long goal = newRecord(kind, arguments);
    suspensions.begin(kind, goal, context);
    suspensions.hook(goal, variable);
    if (eagerRules != null) {
      eagerRules.afterSuspension(kind);
    }
  }

  Suspensions suspended() {
    return suspensions;
  }

  Waiters waiters() {
    return suspensions.waiters;
  }

  /** Whether the running goal is in a shoen, or has marks. */
  boolean hasContext() {
    return context != null;
  }

  ReadyGoals ready() {
    return ready;
  }

  boolean isPlain() {
    return !isManaged && !suspensions.hasGenerators;
  }

  Contexts contexts() {
    return contexts;
  }

  WaitCensus census() {
    return census;
  }

  void apply(EagerRules rules) {
    eagerRules = rules;
  }

  void manage() {
    isManaged = true;
  }

  GoalKind kindOf(long goal) {
    return kinds.get(Terms.goalKindNumber(store.header(goal)));
  }

  /** Between time slices this one word is all the state there is, and the collector moves it. */
  long readyStack() {
    if (readySlot == NO_SLOT) {
      readySlot = anchors.hold(Words.NIL);
    }
    anchors.set(readySlot, ready.top);
    return anchors.table();
  }

  void setReadyStack(long moved) {
    anchors.setTable(moved);
    ready.top = anchors.get(readySlot);
    anchors.set(readySlot, Words.NIL);
  }

  /** The context word for a new ready goal. */
  private long addRecord() {
    return context == null ? 0 : context.addRecord();
  }

  private long newGoal(GoalKind kind, long link, long[] arguments) {
    return newRecord(kind, link, addRecord(), arguments);
  }

  private long newRecord(GoalKind kind, long link, long contextWord, long[] arguments) {
    long goal = store.newBlock(kind.header);
    long[] words = memory.words();
    int fields = Words.address(goal) + 1;
    words[fields + LINK] = link;
    words[fields + CONTEXT] = contextWord;
    for (int i = 0; i < kind.arity(); i++) {
      words[fields + FIRST_ARGUMENT + i] = arguments[i];
    }
    return goal;
  }
}
