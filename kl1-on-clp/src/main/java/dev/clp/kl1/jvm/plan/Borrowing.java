package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.Body.Effect;
import dev.clp.kl1.jvm.plan.Body.Goal;
import dev.clp.kl1.jvm.plan.Value.Origin;
import dev.clp.kl1.jvm.plan.Value.Use;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the vectors that a body reads with {@code vector_element} and then passes on once. The
 * compiler must mark such a vector, because the read may have to wait and would then keep it. But a
 * read that succeeds at once only borrows it, so it can stay white and be updated in place.
 */
final class Borrowing {
  private Borrowing() {}

  /** The numbers of the values whose marks can be left to the reads that have to wait. */
  static BitSet lentValues(Body body) {
    BitSet lent = new BitSet();
    for (Instruction instruction : body.upkeep()) {
      if (instruction.opcode() == Opcode.MARK_ELEMENT) {
        // Some value is marked because a structure holds it too.
        return lent;
      }
    }
    int[] owners = new int[body.values().size()];
    BitSet readTooLate = new BitSet();
    // A structure may be made at any time, even before a read.
    for (Value value : body.values()) {
      count(value.elements, owners);
    }
    for (Effect effect : body.effects()) {
      List<Use> inputs = effect.inputs();
      if (isRead(effect)) {
        Value vector = inputs.get(0).value();
        lent.set(vector.number, vector.origin == Origin.REGISTER || vector.origin == Origin.RESULT);
        readTooLate.set(vector.number, owners[vector.number] > 0);
      }
      count(inputs.subList(isRead(effect) ? 1 : 0, inputs.size()), owners);
    }
    for (Goal goal : body.goals()) {
      count(goal.arguments(), owners);
    }
    lent.andNot(readTooLate);
    for (int number = 0; number < owners.length; number++) {
      lent.set(number, lent.get(number) && owners[number] == 1);
    }
    return lent;
  }

  static boolean isRead(Effect effect) {
    return effect.instruction().operand(0) == Builtin.VECTOR_ELEMENT;
  }

  private static void count(List<Use> uses, int[] owners) {
    for (Use use : uses) {
      owners[use.value().number]++;
    }
  }
}
