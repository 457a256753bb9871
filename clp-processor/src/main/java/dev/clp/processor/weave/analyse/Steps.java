package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.plan.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;

/** The steps of one method's plan while they are being gathered, in any order of instructions. */
final class Steps {
  private final Map<AbstractInsnNode, List<Step>> steps = new HashMap<>();

  /** Adds a step after those that the instruction already has. */
  void add(AbstractInsnNode instruction, Step step) {
    steps.computeIfAbsent(instruction, unused -> new ArrayList<>()).add(step);
  }

  boolean hasAnyAt(AbstractInsnNode instruction) {
    return steps.containsKey(instruction);
  }

  /** Ends the gathering. */
  Map<AbstractInsnNode, List<Step>> freeze() {
    steps.replaceAll((instruction, gathered) -> List.copyOf(gathered));
    return Map.copyOf(steps);
  }
}
