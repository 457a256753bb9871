package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.PredicateId;
import java.util.ArrayList;
import java.util.List;

/**
 * A predicate as one method. Its outputs are arguments that the caller would have passed as new
 * variables: the method does not take them, and returns their values.
 *
 * @param outputs a bit for each such argument
 */
public record Variant(PredicateId predicate, long outputs) {
  public int outputCount() {
    return Long.bitCount(outputs);
  }

  public int inputCount() {
    return predicate.arity() - outputCount();
  }

  /** The arguments that the method takes, in order. */
  public List<Integer> inputs() {
    List<Integer> inputs = new ArrayList<>();
    for (int argument = 0; argument < predicate.arity(); argument++) {
      if (!returns(argument)) {
        inputs.add(argument);
      }
    }
    return inputs;
  }

  public boolean returns(int argument) {
    return Bits.has(outputs, argument);
  }
}
