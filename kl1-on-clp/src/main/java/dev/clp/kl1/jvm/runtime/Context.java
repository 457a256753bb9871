package dev.clp.kl1.jvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.PlainGoals;
import dev.clp.kl1.machine.RawCells;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.machine.Unifier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The machine's registers while a goal and its descendants run as Java calls.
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

  /** Whether the running guard has noted a blocker. */
  public boolean isBlocked;

  /** The arguments of a goal that is not called directly. */
  public final long[] arguments;

  /** The outputs of a method other than its first, and all those of a goal that has left. */
  public final long[] outputs = new long[Mode.MAX_OUTPUTS];

  /** The inputs and outputs of a built-in. */
  public final long[] values = new long[Builtins.MAX_VALUES];

  final Store store;
  final Scheduler scheduler;
  final Unifier unifier;
  final Builtins builtins;
  final Failures failures;
  final Sites sites;
  public final PlainGoals goals;
  final GoalKind[] kinds;

  /** The variables that {@link Delegation} will bind when the calls above it have returned. */
  final LongStack delayed = new LongStack();

  /** Whether the running guard may have taken one of those for unbound. */
  boolean wasMisled;

  private final IntFunction<@Nullable Code> codes;

  // The goals that were set aside are chained in the order they will run.
  private long firstAside = Words.NIL;
  private long lastAside = Words.NIL;

  /** Whether {@link PlainGoals} may be used, and the scheduler has nothing to see to. */
  private boolean isPlain;

  /** A goal woken through {@link PlainGoals}. Any that the scheduler has were woken after it. */
  private long woken = Words.NIL;

  /** The running guard's blocker, while it has one and the scheduler has none. */
  private long onlyBlocker = Words.NIL;

  private boolean wantsEmulator;

  /**
   * @param codes gives the code for each kind of goal
   */
  public Context(
      Linkage linkage, long[] arguments, Sites sites, IntFunction<@Nullable Code> codes) {
    super(linkage.machine());
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.unifier = machine.unifier();

    this.builtins = linkage.builtins();
    this.failures = linkage.failures();
    this.kinds = scheduler.kinds().toArray(new GoalKind[0]);
    this.arguments = arguments;
    this.sites = sites;
    this.goals = new PlainGoals(machine);
    this.codes = codes;
  }

  /** Prepares for the next ready goal, and lets it take at least one reduction. */
  public void begin() {
    isPlain = goals.arePlain();
    grantFuel();
  }

  /** Gives more fuel, unless the scheduler or the collector is due. */
  public boolean refuel() {
    if (isStopped) {
      return false;
    }
    int used = countReductions();
    if (top >= sliceEnd
        || (woken != Words.NIL && goals.isWokenDue(used))
        || scheduler.mustYield(used)
        || reductions.isAtLimit()) {
      isPlain = false;
      return false;
    }
    flush();
    grantFuel();
    return true;
  }

  /**
   * Pushes the goals that the last one has left, and returns whether the next may run without the
   * scheduler, on the fuel that remains.
   */
  public boolean advance() {
    if (firstAside != Words.NIL) {
      goals.push(words, firstAside, lastAside);
      firstAside = Words.NIL;
    }
    if (woken != Words.NIL) {
      goals.push(words, woken, woken);
      woken = Words.NIL;
    }
    resume();
    return isPlain && top < sliceEnd && goals.hasReadyGoal();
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
    woken = Words.NIL;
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
      setAside(kinds[kindNumber]);
    } else {
      code.start(this, stackBytes, arguments, 0);
    }
  }

  /** At a commit, drops the blockers. Returns false if the choice must be made again. */
  public boolean forgetBlockers() {
    boolean wasSound = !wasMisled;
    scheduler.forgetBlockers();
    onlyBlocker = Words.NIL;
    isBlocked = false;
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
    } else if (departure == LEAVE_TO_EMULATOR || wasMisled || (!isBlocked && !delayed.isEmpty())) {
      forgetBlockers();
      wantsEmulator = true;
      isPlain = false;
      setAside(goal);
    } else {
      suspendOrFail(kindNumber, goal);
    }
  }

  /** Sets the goal in {@link #arguments} aside. */
  public void setAside(GoalKind kind) {
    flush();
    long goal = scheduler.newRecord(kind, arguments);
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
    return isPlain && Words.address(term) >= ownFrom && RawCells.isUnwatched(words, term);
  }

  /** Wakes the waiter of a young variable, if nothing else has been woken. */
  boolean wakeQuickly(long variable) {
    if (!isPlain || woken != Words.NIL) {
      return false;
    }
    woken = goals.wake(words, base, variable);
    if (woken == Words.NIL) {
      return false;
    }
    if (goals.isWokenDue(0)) {
      stop();
    }
    return true;
  }

  /** Notes an unbound variable that keeps a clause from being decided. */
  void block(long variable) {
    if (isPlain && !isBlocked) {
      onlyBlocker = variable;
    } else if (Words.address(variable) != Words.address(onlyBlocker) || onlyBlocker == Words.NIL) {
      publishBlocker();
      scheduler.noteBlocker(variable);
    }
    isBlocked = true;
  }

  /** Tells the scheduler of the blocker that has been kept here. */
  void publishBlocker() {
    if (onlyBlocker != Words.NIL) {
      scheduler.noteBlocker(onlyBlocker);
      onlyBlocker = Words.NIL;
    }
  }

  private void setAside(long goal) {
    stop();
    if (!isPlain) {
      scheduler.adopt(goal);
    }
    if (firstAside == Words.NIL) {
      firstAside = goal;
    } else {
      goals.chain(words, lastAside, goal);
    }
    lastAside = goal;
  }

  private void suspendOrFail(int kindNumber, long goal) {
    if (canSuspendQuicklyOn(onlyBlocker)) {
      goals.suspend(words, kindNumber, goal, onlyBlocker);
      onlyBlocker = Words.NIL;
      isBlocked = false;
    } else {
      suspendOrFailInMachine(kinds[kindNumber], goal);
    }
  }

  private void suspendOrFailInMachine(GoalKind kind, long goal) {
    flush();
    if (isBlocked) {
      isBlocked = false;
      publishBlocker();
      scheduler.suspendOnBlockers(kind, goal);
    } else {
      System.arraycopy(words, RawCells.firstArgument(goal), arguments, 0, kind.arity());
      failures.noClauseMatches(kind, arguments);
    }
    reload();
  }

  void reload() {
    loadHeap();
    isPlain &= goals.arePlain();
    if (top > overrunAt || scheduler.mustYield(0)) {
      isPlain = false;
      stop();
    }
  }
}
