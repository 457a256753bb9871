package dev.clp.kl1.emulator;

import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Unifier;
import dev.clp.kl1.machine.goal.ReadyGoals;
import dev.clp.kl1.machine.goal.Reductions;
import dev.clp.kl1.machine.suspension.Blockers;
import dev.clp.kl1.machine.term.Store;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Interprets KL1-B, as a graph of {@link Op}s.
 *
 * <p>Nothing collects during a time slice, and a slice ends only between reductions, so the
 * registers are no roots and may hold stale words.
 */
public final class Emulator implements Engine {
  private static final Op STOP = new ControlOps.Stop();

  final Machine machine;
  final Store store;
  final Scheduler scheduler;
  final ReadyGoals ready;
  final Blockers blockers;
  final Unifier unifier;
  final Builtins builtins;
  final long[] builtinValues = new long[Builtins.MAX_VALUES];

  final Failures failures;
  final Reductions reductions;
  private final Op[] entries;
  private final long[] registers;
  private final boolean recycles;

  /**
   * Null unless another engine pops the goals, and has this one take a step with some. Then it
   * tells, by its kind's number, whether a step goes on into a clause's first body goal.
   */
  private final @Nullable IntPredicate goesOnWith;

  /** Null unless a debugger is watching. Only suspensions and a body's built-ins look at it. */
  final @Nullable StepObserver observer;

  /**
   * @param entries the first instruction for each kind of goal, by its number
   */
  Emulator(
      Linkage linkage,
      Op[] entries,
      long[] registers,
      @Nullable IntPredicate goesOnWith,
      @Nullable StepObserver observer) {
    this.goesOnWith = goesOnWith;
    this.observer = observer;

    this.machine = linkage.machine();
    this.recycles = machine.capabilities().recycles();
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.ready = scheduler.ready();
    this.blockers = scheduler.blockers();
    this.unifier = machine.unifier();
    this.reductions = machine.reductions();
    this.builtins = linkage.builtins();
    this.failures = linkage.failures();
    this.entries = entries;
    this.registers = registers;
  }

  /** Where a goal's arguments go. Only as many may be written as some goal has. */
  public long[] registers() {
    return registers;
  }

  @Override
  public void runSlice() {
    step(scheduler.pop(registers));
  }

  /** Reduces or suspends the goal that has been popped, and pushes all its body goals. */
  public void step(int kindNumber) {
    Op op = entries[kindNumber];
    try {
      while (op != STOP) {
        op = op.run(this, registers);
      }
    } catch (ProgramFailure failure) {
      // A clause is counted at its end, which one that fails in its body does not reach.
      if (!(op instanceof ControlOps.Suspend || op instanceof ControlOps.RunNative)) {
        reductions.add(1);
      }
      throw failure;
    }
  }

  void endClause(int commits) {
    reductions.add(commits);
    blockers.clear();
  }

  /** Reclaims on dereference, if there are free lists. A register is a reference of its own. */
  void settle(int register) {
    if (recycles) {
      registers[register] = store.settle(registers[register]);
    }
  }

  /** Whether a call must go to the ready stack, for the other engine to see. */
  boolean handsOver(int kindNumber) {
    return goesOnWith != null && !goesOnWith.test(kindNumber);
  }

  Op entryOf(int kindNumber) {
    return entries[kindNumber];
  }

  /** Leaves the current goal, and loads the next unless the time slice ends here. */
  Op nextGoal() {
    if (goesOnWith != null) {
      return STOP;
    }
    scheduler.releaseWoken();
    boolean goesOn = !ready.isEmpty() && !machine.isSliceOver();
    return goesOn ? entries[scheduler.pop(registers)] : STOP;
  }
}
