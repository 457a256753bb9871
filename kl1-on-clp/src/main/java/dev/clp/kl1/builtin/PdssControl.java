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
import java.util.Arrays;

/**
 * PDSS's built-ins that make goals or tell of the running one. A predicate's <em>code</em> is the
 * vector of its module, name and arity.
 */
final class PdssControl {
  private static final int CODE_LENGTH = 3;

  /** The machine's priorities have 62 bits, of which a program sees the upper 31. */
  private static final int UNSEEN_PRIORITY_BITS = 31;

  private final Machine machine;
  private final Store store;
  private final Scheduler scheduler;
  private final Inputs inputs;

  PdssControl(Machine machine, Inputs inputs) {
    this.machine = machine;
    this.store = machine.store();
    this.scheduler = machine.scheduler();
    this.inputs = inputs;
  }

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
        PredicateId id = idOf(values[0], values[1], values[2]);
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
    GoalKind kind = kind(machine.byteBlocks().idOf(inputs.bound(values[0])));
    scheduler.pushAt(priority, kind, arguments(values[1], kind.arity()));
  }

  /** The code {@code []} calls nothing. */
  private void apply(long code, long argumentVector) {
    if (inputs.bound(code) != Words.NIL) {
      PredicateId id = idOf(code);
      long[] arguments = arguments(argumentVector, id.arity());
      scheduler.start(publicKind(id), arguments);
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

  private PredicateId idOf(long codeTerm) {
    long code = inputs.bound(Words.black(codeTerm));
    Inputs.require(
        store.isVector(code) && store.length(code) == CODE_LENGTH,
        "expected a code {Module,Name,Arity}");
    return idOf(store.element(code, 0), store.element(code, 1), store.element(code, 2));
  }

  private PredicateId idOf(long module, long name, long arity) {
    return new PredicateId(
        inputs.atomName(module),
        inputs.atomName(name),
        inputs.integer(arity, 0, Integer.MAX_VALUE, "the arity"));
  }

  private boolean exists(PredicateId id) {
    return machine.predicates().find(id) != null;
  }

  private GoalKind publicKind(PredicateId id) {
    if (!machine.program().isPublic(id)) {
      throw Refusal.because(Fault.PREDICATE_NOT_FOUND, id + " is not public");
    }
    return kind(id);
  }

  private GoalKind kind(PredicateId id) {
    GoalKind kind = machine.predicates().find(id);
    if (kind == null) {
      throw Refusal.undefined(id, machine.predicates());
    }
    return kind;
  }

  private long[] arguments(long term, int arity) {
    long vector = inputs.bound(term);
    Inputs.require(store.isVector(vector), "expected a vector of arguments");
    Inputs.require(store.length(vector) == arity, "the number of arguments is wrong");
    long[] arguments = new long[arity];
    Arrays.setAll(arguments, i -> store.element(vector, i));
    return arguments;
  }

  private Shoen.Range range() {
    return scheduler.shoen().range();
  }
}
