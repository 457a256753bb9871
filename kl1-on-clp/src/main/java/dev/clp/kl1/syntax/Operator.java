package dev.clp.kl1.syntax;

/**
 * One use of a name as an operator.
 *
 * @param priority the priority of a term that it builds; a greater one binds more loosely
 * @param leftLimit the greatest priority of its left operand
 * @param rightLimit the greatest priority of its right operand
 */
public record Operator(int priority, int leftLimit, int rightLimit) {
  /** The limit for a whole clause or a term in parentheses. */
  public static final int TERM_LIMIT = 1200;

  /** The limit for an argument or element: just below the comma. */
  public static final int ARGUMENT_LIMIT = 999;
}
