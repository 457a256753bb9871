package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.GOTO;

import dev.clp.processor.weave.bytecode.KnownCall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives a loop made by {@link TailCalls} a second copy of its body, which takes over once the list
 * has its first cell. In the first copy the JIT then knows that there is no list yet. Most calls of
 * a function that recurses over a tree never leave that copy, and building one takes a quarter less
 * time.
 */
final class LoopPeeling {
  /** Twice this much code is still small enough for HotSpot to inline. */
  private static final int MAX_NODES = 90;

  private LoopPeeling() {}

  static void apply(MethodNode method) {
    List<JumpInsnNode> jumps = jumpsAfterCons(method);
    if (jumps.isEmpty()
        || method.instructions.size() > MAX_NODES
        || !method.tryCatchBlocks.isEmpty()) {
      return;
    }
    LabelNode loop = jumps.get(0).label;
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    InsnList copy = new InsnList();
    for (AbstractInsnNode node = loop; node != null; node = node.getNext()) {
      copy.add(node.clone(labels));
    }
    copyVariables(method, loop, labels);
    method.instructions.add(copy);
    jumps.forEach(jump -> jump.label = Objects.requireNonNull(labels.get(loop)));
  }

  private static List<JumpInsnNode> jumpsAfterCons(MethodNode method) {
    List<JumpInsnNode> jumps = new ArrayList<>();
    boolean extended = false;
    for (AbstractInsnNode node : method.instructions) {
      if (extended && node.getOpcode() == GOTO) {
        jumps.add((JumpInsnNode) node);
      }
      if (node.getType() != AbstractInsnNode.VAR_INSN) {
        extended = KnownCall.EXTEND.isAt(node);
      }
    }
    return jumps;
  }

  private static void copyVariables(
      MethodNode method, LabelNode loop, Map<LabelNode, LabelNode> labels) {
    if (method.localVariables == null) {
      return;
    }
    InsnList code = method.instructions;
    for (LocalVariableNode variable : List.copyOf(method.localVariables)) {
      if (code.indexOf(variable.start) >= code.indexOf(loop)) {
        method.localVariables.add(
            new LocalVariableNode(
                variable.name,
                variable.desc,
                variable.signature,
                labels.get(variable.start),
                labels.get(variable.end),
                variable.index));
      }
    }
  }
}
