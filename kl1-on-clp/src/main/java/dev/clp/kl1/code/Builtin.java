package dev.clp.kl1.code;

import java.util.Locale;

/** The operations that run within a reduction: functions from inputs to outputs. */
public enum Builtin implements Operand {
  ADD(2, 1),
  SUBTRACT(2, 1),
  MULTIPLY(2, 1),
  DIVIDE(2, 1),
  MODULO(2, 1),
  AND(2, 1),
  OR(2, 1),
  EXCLUSIVE_OR(2, 1),
  SHIFT_LEFT(2, 1),
  SHIFT_RIGHT(2, 1),

  /** From a length or a list, and 0 (where a wait for the list's end resumes), to a vector. */
  NEW_VECTOR(2, 1),
  /** From a vector to its length and the vector again. */
  VECTOR_SIZE(1, 2),
  /** From a vector and an index to the element, in the colour it has through that vector. */
  VECTOR_ELEMENT(2, 1),
  /** From a vector and an index to the element, blackened, and the vector again. */
  SHARE_VECTOR_ELEMENT(2, 2),
  /** From a vector, an index and a new element to the old element and the new vector. */
  SET_VECTOR_ELEMENT(3, 2),

  /** Starts a merger from an input stream to an output stream. */
  MERGE(2, 0);

  private final int inputs;
  private final int outputs;

  Builtin(int inputs, int outputs) {
    this.inputs = inputs;
    this.outputs = outputs;
  }

  public int inputs() {
    return inputs;
  }

  public int outputs() {
    return outputs;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }
}
