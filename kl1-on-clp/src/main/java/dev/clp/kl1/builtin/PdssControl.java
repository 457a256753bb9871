package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;

/**
 * PDSS's built-ins that make goals or tell of the running one. A predicate's <em>code</em> is the
 * vector of its module, name and arity.
 */
record PdssControl(Machine machine, Inputs inputs, Store store, Scheduler scheduler) {

  /** The machine's priorities have 62 bits, of which a program sees the upper 31. */
  private static final int UNSEEN_PRIORITY_BITS = 31;

  void run(Builtin operation, long[] values) {
    switch (operation) {
      case PRIORITY_IN_SHOEN -> pushAt(range().atRate(rate(values[2], 0)), values);
      case PRIORITY_FROM_PARENT ->
          pushAt(
              range().relativeTo(scheduler.priority(), rate(values[2], -Shoen.Range.FULL_RATE)),
              values);
      case PRIORITY_BOUNDS -> {
        values[0] = scheduler.priority() >> UNSEEN_PRIORITY_BITS;
        values[1] = range().lowest() >> UNSEEN_PRIORITY_BITS;
        values[2] = range().highest() >> UNSEEN_PRIORITY_BITS;
      }
      case CURRENT_PROCESSOR -> {
        // The workers are a mesh that is one high.

        values[0] = scheduler.router().node();
        values[1] = scheduler.router().nodeCount();
        values[2] = 1;
      }
      case PREDICATE_TO_CODE -> {
        PredicateId id = inputs.predicateId(values[0], values[1], values[2]);
        values[3] =
            exists(id) && machine.program().isPublic(id) ? Structures.code(store, id) : Words.NIL;
      }
      case CODE_TO_PREDICATE -> takeApart(idOf(values[0]), values);
      case APPLY_CODE -> apply(values[0], values[1]);
      default -> throw new IllegalArgumentException(operation + " is not for control");
    }
  }

  private long rate(long term, long min) {
    long rate = inputs.integer(term);
    if (rate < min || rate > Shoen.Range.FULL_RATE) {
      throw Refusal.because(
          Fault.INCORRECT_PRIORITY,
          "the rate must be from " + min + " to " + Shoen.Range.FULL_RATE);
    }
    return rate;
  }

  /** The predicate and the arguments are the compiler's own. */
  private void pushAt(long priority, long[] values) {
    GoalKind kind = Callees.find(machine, machine.byteBlocks().idOf(inputs.bound(values[0])));
    scheduler.pushAt(priority, kind, inputs.arguments(values[1], kind.arity()));
  }

  /** The code {@code []} calls nothing. */
  private void apply(long code, long argumentVector) {
    if (inputs.bound(code) != Words.NIL) {
      PredicateId id = idOf(code);
      long[] arguments = inputs.arguments(argumentVector, id.arity());
      scheduler.start(Callees.findPublic(machine, id), arguments);
    }
  }

  private void takeApart(PredicateId id, long[] values) {
    boolean hasCode = exists(id) && !id.module().startsWith("$");
    Inputs.require(hasCode, "undefined predicate " + id);
    values[1] = Terms.atom(id.module());
    values[2] = Terms.atom(id.name());
    values[3] = id.arity();
    // Whether PDSS's tracer spies on it.
    values[4] = 0;
  }

  private PredicateId idOf(long code) {
    return inputs.code(inputs.bound(Words.black(code)), "expected a code {Module,Name,Arity}");
  }

  private boolean exists(PredicateId id) {
    return machine.predicates().find(id) != null;
  }

  private Shoen.Range range() {
    return scheduler.shoen().range();
  }
}
