package dev.clp.processor.weave.flow;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.flow.Fact.Kind;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Lambdas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The terms that lambdas and local classes have captured. No collector can see the copies inside
 * them, so from the capture until the end of the call that the object is passed to, the locals they
 * came from must stay alive and must not move.
 */
public final class Captures {
  private final TermFlow flow;
  private final Map<AbstractInsnNode, Map<Integer, Fact>> pending = new HashMap<>();

  public Captures(TermFlow flow, ClassIndex index) {
    this.flow = flow;
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (!flow.isReachable(instruction)) {
        continue;
      }
      if (instruction instanceof InvokeDynamicInsnNode site && Lambdas.createsLambda(site)) {
        note(site, Type.getArgumentCount(site.desc));
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals(Names.CONSTRUCTOR)) {
        ClassNode made = index.find(call.owner);
        if (made != null && made.outerClass != null) {
          note(call, Type.getArgumentCount(call.desc));
        }
      }
    }
  }

  /** The captured locals, by slot, whose captor is on the stack before the instruction. */
  public Map<Integer, Fact> pendingAt(AbstractInsnNode instruction) {
    return pending.getOrDefault(instruction, Map.of());
  }

  /** Compilers load the captured variables last, straight before the object is made. */
  private void note(AbstractInsnNode creation, int argumentCount) {
    List<AbstractInsnNode> instructions = flow.instructions();
    int position = flow.positionOf(creation);
    Map<Integer, Fact> captured = new TreeMap<>();
    for (int back = position - 1, left = argumentCount; back >= 0 && left > 0; back--) {
      AbstractInsnNode load = instructions.get(back);
      if (load.getOpcode() >= ILOAD && load.getOpcode() <= ALOAD) {
        left--;
        int slot = ((VarInsnNode) load).var;
        Fact fact = flow.localAt(load, slot);
        if (fact.kind() == Kind.TERM || fact.kind() == Kind.TERM_ARRAY) {
          captured.put(slot, fact);
        }
      } else if (load.getOpcode() >= 0) {
        break;
      }
    }
    if (!captured.isEmpty()) {
      // A local class's initialisers run during its creation, and may start marking.
      pending.computeIfAbsent(creation, unused -> new TreeMap<>()).putAll(captured);
      extend(captured, instructions.subList(position + 1, instructions.size()));
    }
  }

  private void extend(Map<Integer, Fact> captured, List<AbstractInsnNode> following) {
    int height = flow.stackAt(following.get(0)).size();
    for (AbstractInsnNode instruction : following) {
      if (!flow.isReachable(instruction)) {
        continue;
      }
      int operands = flow.stackAt(instruction).size();
      if (height == 0 || operands < height) {
        return;
      }
      pending.computeIfAbsent(instruction, unused -> new TreeMap<>()).putAll(captured);
      if (instruction instanceof MethodInsnNode call
          && operands - Instructions.operandCount(call) < height) {
        return;
      }
    }
  }
}
