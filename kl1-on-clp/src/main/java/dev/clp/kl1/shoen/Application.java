package dev.clp.kl1.shoen;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.NativeGoal;
import dev.clp.kl1.machine.term.Store;
import java.util.Arrays;

/**
 * The goal that calls a predicate given as data: the first goal of a shoen, and the one that takes
 * the place of a failed goal. Its arguments are the code and a vector. The code {@code []} calls
 * nothing.
 */
final class Application implements NativeGoal {
  private static final int CODE = 0;
  private static final int ARGUMENTS = 1;

  private final Machine machine;
  private final Store store;
  private final Inputs inputs;
  private final Failures failures;

  Application(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
    this.inputs = new Inputs(store);
    this.failures = new Failures(machine);
  }

  @Override
  public void run(GoalKind kind, long[] arguments) {
    try {
      long code = inputs.bound(arguments[CODE]);
      if (code != Words.NIL) {
        call(idOf(code), inputs.bound(arguments[ARGUMENTS]));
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

  private void call(PredicateId id, long vector) {
    Inputs.require(store.isVector(vector), "expected a vector of arguments");
    GoalKind callee = machine.predicates().find(id);
    if (callee == null) {
      throw Refusal.undefined(id, machine.predicates());
    }
    if (!machine.program().isPublic(id)) {
      throw Refusal.because(Fault.PREDICATE_NOT_FOUND, id + " is not public");
    }
    Inputs.require(store.length(vector) == id.arity(), "the number of arguments is wrong");
    long[] arguments = new long[id.arity()];
    Arrays.setAll(arguments, i -> store.element(vector, i));
    machine.scheduler().push(callee, arguments);
  }

  private PredicateId idOf(long code) {
    if (machine.byteBlocks().isPredicate(code)) {
      return machine.byteBlocks().idOf(code);
    }
    Inputs.require(
        store.isVector(code) && store.length(code) == 3,
        "expected a predicate or {Module,Name,Arity}");
    return new PredicateId(
        inputs.atomName(store.element(code, 0)),
        inputs.atomName(store.element(code, 1)),
        inputs.integer(store.element(code, 2), 0, Integer.MAX_VALUE, "the arity"));
  }
}
