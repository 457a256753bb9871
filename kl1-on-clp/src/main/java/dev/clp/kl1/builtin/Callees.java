package dev.clp.kl1.builtin;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;

/** Finds the predicate that a goal given as data calls, throwing a {@link Refusal} if none. */
public final class Callees {
  private Callees() {}

  static GoalKind find(Machine machine, PredicateId id) {
    GoalKind kind = machine.predicates().find(id);
    if (kind == null) {
      boolean hasModule = machine.predicates().hasModule(id.module());
      Fault fault = hasModule ? Fault.PREDICATE_NOT_FOUND : Fault.MODULE_NOT_FOUND;
      throw Refusal.because(fault, "undefined predicate " + id);
    }
    return kind;
  }

  /** As {@link #find}, for a call that may come from any module. */
  public static GoalKind findPublic(Machine machine, PredicateId id) {
    if (!machine.program().isPublic(id)) {
      throw Refusal.because(Fault.PREDICATE_NOT_FOUND, id + " is not public");
    }
    return find(machine, id);
  }
}
