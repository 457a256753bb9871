package dev.clp.kl1.jvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Unifier;
import dev.clp.kl1.machine.goal.ContextWords;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalKinds;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.shoen.Contexts;
import dev.clp.kl1.machine.suspension.Blockers;
import dev.clp.kl1.machine.suspension.Suspensions;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Variables;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The machine's registers while a goal and its descendants run as Java calls. The ready, woken and
 * suspended goals and the blockers are the scheduler's, as they are for the emulator.
 *
 * <p>The goals that the Java frames have yet to call are the top of the ready stack. When the
 * scheduler must see them, the context {@linkplain #stop stops}: it takes the fuel away, so that
 * each of those calls finds none, sets its goal aside, and returns new variables as its outputs.
 * {@link #advance} then pushes the goals. So a goal costs at most the one record that the emulator
 * would have made for it.
 *
 * <p>Every call into the machine stands between {@link #flush} and, if it may allocate or wake a
 * goal, {@link #reload}. Nothing here collects.
 */
public final class Context extends Allowance {
  // The ways in which a goal can depart without a reduction.
  public static final int SET_ASIDE = -1;
  public static final int SUSPEND = -2;
  public static final int LEAVE_TO_EMULATOR = -3;

  public final Blockers blockers;

  /** The arguments of a goal that is not called directly. */
  public final long[] arguments;

  /** The outputs of a method other than its first, and all those of a goal that has left. */
  public final long[] outputs = new long[Mode.MAX_OUTPUTS];

  /** The inputs and outputs of a built-in. */
  public final long[] values = new long[Builtins.MAX_VALUES];

  final Store store;
  final Unifier unifier;
  final Builtins builtins;
  final Failures failures;
  final Sites sites;
  final GoalKinds kinds;
  final GoalRecords records;
  final Suspensions suspensions;

  /** The variables that {@link Delegation} will bind when the calls above it have returned. */
  final LongStack delayed = new LongStack();

  /** Whether the running guard may have taken one of those for unbound. */
  boolean wasMisled;

  private final ReadyGoals ready;
  private final Contexts contexts;
  private final boolean recycles;
  private final IntFunction<@Nullable Code> codes;

  // The goals that were set aside are chained in the order they will run.
  private long firstAside = Words.NIL;
  private long lastAside = Words.NIL;

  /**
   * Whether the quick cases of {@link Suspensions} apply, and nothing else is due between goals.
   */
  private boolean isPlain;

  private boolean wantsEmulator;

  /**
   * @param codes gives the code for each kind of goal
   */
  public Context(
      Linkage linkage, long[] arguments, Sites sites, IntFunction<@Nullable Code> codes) {
    super(linkage.machine());
    Scheduler scheduler = machine.scheduler();
    this.store = machine.store();
    this.unifier = machine.unifier();
    this.recycles = machine.capabilities().recycles();
    this.builtins = linkage.builtins();
    this.failures = linkage.failures();
    this.kinds = scheduler.kinds();
    this.records = scheduler.records();
    this.ready = scheduler.ready();
    this.contexts = scheduler.contexts();
    this.suspensions = scheduler.suspensions();
    this.blockers = scheduler.blockers();
    this.arguments = arguments;
    this.sites = sites;
    this.codes = codes;
  }

  /** Prepares for the next ready goal, and lets it take at least one reduction. */
  public void begin() {
    isPlain = !recycles && !ready.isManaged();
    grantFuel();
  }

  /** Gives more fuel, unless the scheduler or the collector is due. */
  public boolean refuel() {
    if (isStopped) {
      return false;
    }
    int used = countReductions();
    if (top >= sliceEnd || ready.mustYield(used) || reductions.isAtLimit()) {
      isPlain = false;
      return false;
    }
    flush();
    grantFuel();
    return true;
  }

  /**
   * Pushes the goals that the last one has left, and returns whether the next is on top of the
   * ready stack and may run on the fuel that remains.
   */
  public boolean advance() {
    if (firstAside != Words.NIL) {
      ready.pushYoung(firstAside, lastAside);
      firstAside = Words.NIL;
    }
    resume();
    if (!isPlain || top >= sliceEnd) {
      return false;
    }
    if (!ready.mergeWokenIfYoung(words, base)) {
      flush();
      ready.mergeWoken();
    }
    return !ready.isEmpty();
  }

  /** Hands the machine back, after {@link #advance}. */
  public void finish() {
    flush();
    countReductions();
  }

  /** Drops the goals of a method that has thrown, from a call into the machine. */
  public void abandon() {
    countReductions();
    firstAside = Words.NIL;
    delayed.clear();
    forgetBlockers();
  }

  /** Whether the next goal must be left to the emulator. Answers yes once for each such goal. */
  public boolean takeWishForEmulator() {
    boolean wish = wantsEmulator;
    wantsEmulator = false;
    return wish;
  }

  /** To be called before allocating, unless the reduction's fuel covers that. */
  public void ensureRoom() {
    if (top > limit) {
      flush();
      reload();
    }
  }

  /** Calls a predicate that may not be compiled, with its arguments in {@link #arguments}. */
  public void call(int kindNumber, int stackBytes) {
    Code code = codes.apply(kindNumber);
    if (code == null) {
      setAside(kinds.get(kindNumber));
    } else {
      code.start(this, stackBytes, arguments, 0);
    }
  }

  /** At a commit, drops the blockers. Returns false if the choice must be made again. */
  public boolean forgetBlockers() {
    boolean wasSound = !wasMisled;
    blockers.clear();
    wasMisled = false;
    return wasSound;
  }

  /** What a frame leaves of an allowance of stack, or {@link #SET_ASIDE} if that is nothing. */
  public static int remainingStack(int stackBytes, int frameBytes) {
    return Math.max(stackBytes - frameBytes, SET_ASIDE);
  }

  /** Takes over the new record of a goal that cannot be reduced now. */
  public void depart(int kindNumber, long goal, int departure) {
    if (departure >= SET_ASIDE) {
      setAside(goal);
    } else if (departure == LEAVE_TO_EMULATOR
        || wasMisled
        || (blockers.isEmpty() && !delayed.isEmpty())) {
      forgetBlockers();
      wantsEmulator = true;
      isPlain = false;
      setAside(goal);
    } else if (blockers.size() == 1 && canSuspendQuicklyOn(blockers.get(0))) {
      suspensions.suspendQuickly(words, kinds.get(kindNumber), goal, blockers.get(0));
      blockers.clear();
    } else {
      suspendOrFailInMachine(kinds.get(kindNumber), goal);
    }
  }

  /** Sets the goal in {@link #arguments} aside. */
  public void setAside(GoalKind kind) {
    flush();
    long goal = records.create(kind, ContextWords.PLAIN_READY, arguments);
    loadHeap();
    setAside(goal);
  }

  /** Runs a goal that is written in Java and does not pause. */
  void runNative(GoalKind kind, long[] values) {
    flush();
    requireNonNull(kind.nativeCode()).run(kind, values);
    reload();
  }

  boolean canSuspendQuicklyOn(long term) {
    return isPlain && Words.address(term) >= ownFrom && Variables.isUnwatched(words, term);
  }

  /** Wakes the waiters of a young variable that is about to be bound, if that is easy. */
  boolean wakeQuickly(long waiters) {
    if (!isPlain || !suspensions.wakeQuickly(words, kinds, waiters, base)) {
      return false;
    }
    if (ready.mustYield(0)) {
      stop();
    }
    return true;
  }

  /** Takes up again after a call into the machine, which may have made another goal due. */
  void reload() {
    loadHeap();
    isPlain &= !ready.isManaged() && !ready.isInterrupted();
    if (top > overrunAt || ready.mustYield(0)) {
      stop();
    }
  }

  private void setAside(long goal) {
    stop();
    if (!isPlain) {
      records.setContextWord(goal, contexts.addReadyRecord());
    }
    if (firstAside == Words.NIL) {
      firstAside = goal;
    } else {
      records.initializeLink(lastAside, goal);
    }
    lastAside = goal;
  }

  private void suspendOrFailInMachine(GoalKind kind, long goal) {
    flush();
    if (blockers.isEmpty()) {
      System.arraycopy(words, GoalRecords.firstArgument(goal), arguments, 0, kind.arity());
      failures.noClauseMatches(kind, arguments);
    } else {
      suspensions.suspend(kind, goal, blockers);
    }
    reload();
  }
}
