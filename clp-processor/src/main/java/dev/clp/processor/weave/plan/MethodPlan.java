package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.model.Effect;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What one method does, and what it is given.
 *
 * @param code the method that the plan is for, as it was normalised
 * @param isOutOfLine whether the JIT is kept from inlining it
 * @param effect what it does to the heap. That is no less for its being given no scope.
 * @param steps those of each instruction that has any, in the order of emission
 */
public record MethodPlan(
    MethodNode code,
    boolean isOverload,
    boolean isOutOfLine,
    Effect effect,
    HeapSource heap,
    Scope scope,
    Map<AbstractInsnNode, List<Step>> steps) {
  /** Where the method gets the heap from. */
  public enum HeapSource {
    NOT_NEEDED,
    PARAMETER,
    LOOKED_UP_ON_ENTRY,
    LOOKED_UP_AT_EACH_USE
  }

  public List<Step> stepsAt(AbstractInsnNode instruction) {
    return steps.getOrDefault(instruction, List.of());
  }
}
