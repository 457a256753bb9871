package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.PredicateId;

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

  public boolean returns(int argument) {
    return Bits.has(outputs, argument);
  }
}
