package dev.clp.kl1.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Callees;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;

/**
 * The goal that calls a predicate given as data: the first goal of a shoen, and the one that takes
 * the place of a failed goal. Its arguments are the code and a vector. The code {@code []} calls
 * nothing.
 */
final class Application implements NativeGoal {
  private static final int CODE = 0;
  private static final int ARGUMENTS = 1;

  private final Machine machine;

  private final Inputs inputs;
  private final Failures failures;

  Application(Machine machine) {
    this.machine = machine;

    this.inputs = new Inputs(machine.store());
    this.failures = new Failures(machine);
  }

  @Override
  public void run(GoalKind kind, long[] arguments) {
    try {
      long code = inputs.bound(arguments[CODE]);
      if (code != Words.NIL) {
        PredicateId id = idOf(code);
        long vector = inputs.argumentVector(arguments[ARGUMENTS]);
        machine
            .scheduler()
            .push(Callees.findPublic(machine, id), inputs.arguments(vector, id.arity()));
      }
    } catch (Refusal refusal) {
      if (refusal.waits()) {
        machine.scheduler().suspend(kind, arguments, refusal.variable());
      } else {
        failures.cannotCall(
            arguments[CODE], arguments[ARGUMENTS], refusal.fault(), refusal.problem());
      }
    }
  }

  private PredicateId idOf(long code) {
    return machine.byteBlocks().isPredicate(code)
        ? machine.byteBlocks().idOf(code)
        : inputs.code(code, "expected a predicate or {Module,Name,Arity}");
  }
}
