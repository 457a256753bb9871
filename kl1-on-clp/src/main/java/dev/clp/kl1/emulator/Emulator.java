package dev.clp.kl1.emulator;

import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.MrbMode;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.machine.Unifier;
import java.util.Map;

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
  final Unifier unifier;
  final Builtins builtins;
  final long[] builtinValues = new long[Builtins.MAX_VALUES];

  private final Op[] entries;
  private final GoalKind start;
  private final long[] registers;
  private final boolean recycles;
  private long reductions;

  /** Loads a program that has an initial goal. */
  public Emulator(Machine machine, Program program, Map<PredicateId, GoalKind> library) {
    this.machine = machine;
    this.recycles = machine.mrbMode() == MrbMode.FULL;
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.unifier = machine.unifier();
    this.builtins = new Builtins(machine);
    Loader loader = new Loader(machine, builtins, library);
    this.entries = loader.load(program);
    this.registers = loader.newRegisterFile();
    this.start = loader.kindOf(Program.START);
  }

  /** Runs the initial goal until no goal is ready. May collect. */
  public void run() {
    scheduler.push(start, registers);
    machine.run(this);
  }

  public long reductions() {
    return reductions;
  }

  @Override
  public void runSlice() {
    Op op = entries[scheduler.pop(registers)];
    while (op != STOP) {
      op = op.run(this, registers);
    }
  }

  void endClause(int commits) {
    reductions += commits;
    scheduler.forgetBlockers();
  }

  /** Reclaims on dereference, if there are free lists. A register is a reference of its own. */
  void settle(int register) {
    if (recycles) {
      registers[register] = store.settle(registers[register]);
    }
  }

  Op entryOf(int kindNumber) {
    return entries[kindNumber];
  }

  /** Leaves the current goal, and loads the next unless the time slice ends here. */
  Op nextGoal() {
    scheduler.releaseWoken();
    boolean goesOn = scheduler.hasReadyGoal() && !machine.isSliceOver();
    return goesOn ? entries[scheduler.pop(registers)] : STOP;
  }
}
