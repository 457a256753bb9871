package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.jvm.plan.Value.Use;
import java.util.List;

/**
 * What a clause does after its commit, with no registers and no order of construction.
 *
 * @param values all of them, the predicate's arguments first
 * @param upkeep the MRB's mark and collect instructions, which name the guard's registers
 * @param effects the unifications and built-ins, in their order
 * @param goals in the order they run
 */
record Body(List<Value> values, List<Instruction> upkeep, List<Effect> effects, List<Goal> goals) {
  /** A unification or a call of a built-in. */
  record Effect(Instruction instruction, List<Use> inputs, List<Value> results) {}

  record Goal(PredicateId predicate, List<Use> arguments) {}
}
