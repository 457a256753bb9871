package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.clp.processor.weave.model.Effect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the recursive functions that the JIT should not inline into themselves. Each operation
 * expands to tests and array accesses, so a few levels of a large function take the JIT a second
 * and tens of megabytes, and leave no room for the operations themselves to be inlined.
 */
record Recursion(Effects effects) {
  private static final int MOST_CALLS = 8;

  /** Whether the function's cycle of calls within its class makes many calls of any kind. */
  boolean isHeavy(MethodNode function) {
    Set<MethodNode> reached = reachedFrom(function);
    if ((function.access & ACC_SYNTHETIC) != 0 || !reached.contains(function)) {
      return false;
    }
    return reached.stream().mapToLong(this::heapCallsIn).sum() > MOST_CALLS;
  }

  private long heapCallsIn(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .map(effects::callAt)
        .filter(call -> call.effect() != Effect.NONE && call.effect() != Effect.BOXES_REALS)
        .count();
  }

  private Set<MethodNode> reachedFrom(MethodNode start) {
    Set<MethodNode> reached = new HashSet<>();
    Deque<MethodNode> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (AbstractInsnNode instruction : pending.remove().instructions) {
        MethodNode callee =
            instruction instanceof MethodInsnNode call ? effects.ownMethod(call) : null;
        if (callee != null && reached.add(callee)) {
          pending.add(callee);
        }
      }
    }
    return reached;
  }
}
