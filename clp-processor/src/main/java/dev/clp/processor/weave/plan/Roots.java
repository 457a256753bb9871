package dev.clp.processor.weave.plan;

import java.util.List;
import org.objectweb.asm.Type;

/**
 * The terms that a method must show to the collector at one point.
 *
 * @param spilled the topmost operands, from the lowest up, which wait in locals meanwhile
 */
public record Roots(List<Type> spilled, List<Root> members) {
  /**
   * A term, or a varargs array of them.
   *
   * @param index its place among the spilled operands, or else the slot of its local
   */
  public record Root(boolean isOperand, int index, boolean isArray) {}
}
