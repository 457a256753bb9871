package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;

/**
 * Why an operation cannot be done: an input is still unbound, or will never do. It is thrown before
 * the operation has had any effect.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long variable;

  private Refusal(long variable, String problem) {
    super(problem, null, false, false);
    this.variable = variable;
  }

  public static Refusal waitFor(long variable) {
    return new Refusal(variable, "");
  }

  public static Refusal because(String problem) {
    return new Refusal(Words.NIL, problem);
  }

  public boolean waits() {
    return variable != Words.NIL;
  }

  /** The variable to wait for, as a black pointer. */
  public long variable() {
    return Words.black(variable);
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
