package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.GOTO;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.plan.Step.Safepoint.Trigger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;

/** Finds the loops that may allocate, and where each is best collected. */
final class Loops {
  /**
   * A loop that may allocate.
   *
   * @param point the instruction that its safepoint comes before
   * @param next where the loop goes on from there, which is its head unless the safepoint has sunk
   */
  record Loop(Trigger trigger, AbstractInsnNode point, LabelNode next) {}

  private Loops() {}

  /**
   * The loops whose backward jumps pass over an instruction that may allocate. Every instruction on
   * a cycle lies under one of the cycle's backward jumps, so no allocating cycle is missed.
   */
  static List<Loop> thatAllocate(TermFlow flow, Effects effects) {
    Map<AbstractInsnNode, Loop> byHead = new LinkedHashMap<>();
    int lastAllocation = -1;
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (effects.makesCells(instruction)) {
        lastAllocation = flow.positionOf(instruction);
      }
      for (LabelNode target : Instructions.targets(instruction)) {
        if (flow.positionOf(target) <= lastAllocation && flow.isReachable(instruction)) {
          AbstractInsnNode head = Instructions.instructionAt(target);
          boolean isOnlyEdge = instruction.getOpcode() == GOTO && !byHead.containsKey(head);
          byHead.put(
              head,
              isOnlyEdge
                  ? new Loop(Trigger.BACK_EDGE, instruction, target)
                  : new Loop(Trigger.LOOP_HEAD, head, target));
        }
      }
    }
    return List.copyOf(byHead.values());
  }

  /** Moves the safepoint into the one branch that allocates, if that has no way out but its end. */
  static Loop withSafepointSunk(Loop loop, TermFlow flow, Effects effects) {
    if (loop.trigger() != Trigger.BACK_EDGE || flow.hasHandlers()) {
      return loop;
    }
    List<AbstractInsnNode> code = flow.instructions();
    int[] allocations =
        IntStream.range(flow.positionOf(loop.next()), flow.positionOf(loop.point()))
            .filter(position -> effects.makesCells(code.get(position)))
            .toArray();
    int first = allocations[0];
    int end = allocations[allocations.length - 1] + 1;
    while (!isMeetingPoint(code.get(end))) {
      if (++end >= flow.positionOf(loop.point())) {
        return loop;
      }
    }
    int last = end - 1;
    boolean hasOtherWayOut =
        code.subList(first, end).stream()
            .flatMap(instruction -> Instructions.targets(instruction).stream())
            .anyMatch(target -> flow.positionOf(target) < first || flow.positionOf(target) > last);
    return hasOtherWayOut || !flow.fallsInto(code.get(end))
        ? loop
        : new Loop(Trigger.BRANCH_END, code.get(end), (LabelNode) code.get(end));
  }

  /** Between statements, where no closure waits with terms that must stay put. */
  private static boolean isMeetingPoint(AbstractInsnNode node) {
    FrameNode frame = node instanceof LabelNode ? Instructions.frameAt(node) : null;
    return frame != null && frame.stack.isEmpty();
  }
}
