package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.failure.Fault;

/**
 * Why an operation cannot be done: an input is still unbound, or will never do. It is thrown before
 * the operation has had any effect.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long variable;
  private final Fault fault;

  private Refusal(long variable, Fault fault, String problem) {
    super(problem, null, false, false);
    this.variable = variable;
    this.fault = fault;
  }

  public static Refusal waitFor(long variable) {
    return new Refusal(variable, Fault.ILLEGAL_INPUT, "");
  }

  public static Refusal because(String problem) {
    return because(Fault.ILLEGAL_INPUT, problem);
  }

  public static Refusal because(Fault fault, String problem) {
    return new Refusal(Words.NIL, fault, problem);
  }

  public boolean waits() {
    return variable != Words.NIL;
  }

  /** The variable to wait for, as a black pointer. */
  public long variable() {
    return Words.black(variable);
  }

  public Fault fault() {
    return fault;
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
