package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.Unifier;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/**
 * Runs built-ins for an engine, in guards and in bodies. Each call takes an array of the inputs,
 * which are dereferenced in place, followed by room for the outputs.
 */
public final class Builtins {
  /** The most inputs and outputs that any built-in has together. */
  public static final int MAX_VALUES = 5;

  private final Store store;
  private final Scheduler scheduler;
  private final Unifier unifier;
  private final Operations operations;
  private final Failures failures;
  private final @Nullable EagerRules eagerRules;

  public Builtins(Machine machine) {
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.unifier = machine.unifier();
    this.operations = new Operations(machine);
    this.failures = new Failures(machine);
    this.eagerRules = machine.scheduler().eagerRules();
  }

  /** Defines the goal that one call in a body turns into when it has to wait. */
  public GoalKind defineCall(Operation builtin, PredicateId caller, Position position) {
    String name =
        builtin.mnemonic() + " in " + (caller.equals(Program.START) ? "the initial goal" : caller);
    GoalKind.Description description = new GoalKind.Description(name, position, false);
    int arity = builtin.inputs() + builtin.outputs();
    return scheduler.kinds().define(arity, description, new DeferredCall(builtin));
  }

  /** Returns whether the built-in succeeded. An unbound input is noted as a blocker. */
  public boolean runInGuard(Operation builtin, long[] values) {
    long outcome = operations.attempt(builtin, values);
    noteIfVariable(outcome);
    return outcome == Operations.DONE;
  }

  /** Notes the blocker, if any, of a comparison whose dereferenced operands are not integers. */
  public void blockComparison(long left, long right) {
    noteIfVariable(Arithmetic.blockerOf(left, right));
  }

  /**
   * Sets the outputs: to the results, or to variables that a suspended goal will bind, or the goal
   * that replaces a failed call in a shoen.
   */
  public void runInBody(Operation builtin, GoalKind call, long[] values) {
    if (builtin == Builtin.NEW_VOID) {
      values[0] = eagerRules == null ? store.newVariable() : eagerRules.newVoid();
      return;
    }
    long outcome = operations.attempt(builtin, values);
    if (outcome != Operations.DONE) {
      for (int i = builtin.inputs(); i < call.arity(); i++) {
        values[i] = store.newVariable();
      }
      waitOrFail(builtin, call, values, outcome);
    }
  }

  private void noteIfVariable(long outcome) {
    if (Words.isVariable(outcome)) {
      scheduler.blockers().note(outcome);
    }
  }

  private void waitOrFail(Operation builtin, GoalKind call, long[] values, long outcome) {
    if (outcome == Operations.UNSUITABLE) {
      failures.builtinRefuses(builtin, call, values, operations.fault(), operations.problem());
    } else {
      scheduler.suspend(call, values, outcome);
    }
  }

  /** A built-in as a goal, whose arguments are its inputs and the variables for its outputs. */
  private final class DeferredCall implements NativeGoal {
    private final Operation builtin;
    private final long[] targets;

    DeferredCall(Operation builtin) {
      this.builtin = builtin;
      this.targets = new long[builtin.outputs()];
    }

    @Override
    public void run(GoalKind call, long[] values) {
      int first = builtin.inputs();
      for (int i = 0; i < targets.length; i++) {
        targets[i] = values[first + i];
      }
      long outcome = operations.attempt(builtin, values);
      if (outcome != Operations.DONE) {
        waitOrFail(builtin, call, values, outcome);
        return;
      }
      for (int i = 0; i < targets.length; i++) {
        if (!unifier.unify(targets[i], values[first + i])) {
          failures.cannotUnify(call.description().position(), targets[i], values[first + i]);
        }
      }
    }
  }
}
