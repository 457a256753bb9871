package dev.clp.processor.weave.bytecode;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Reads a method's code, in which labels, line numbers and frames lie among the instructions. */
public final class Instructions {
  private Instructions() {}

  /** The frame that stands at a label, if the compiler put one there. */
  public static @Nullable FrameNode frameAt(AbstractInsnNode label) {
    for (AbstractInsnNode node = label;
        node != null && node.getOpcode() < 0;
        node = node.getNext()) {
      if (node instanceof FrameNode frame) {
        return frame;
      }
    }
    return null;
  }

  /** The first real instruction from this node on. */
  public static AbstractInsnNode instructionAt(AbstractInsnNode node) {
    AbstractInsnNode instruction = node;
    while (instruction.getOpcode() < 0) {
      instruction = instruction.getNext();
    }
    return instruction;
  }

  /** What follows but for line numbers: an instruction, or a frame where paths may meet. */
  public static AbstractInsnNode straightAfter(AbstractInsnNode instruction) {
    AbstractInsnNode node = instruction.getNext();
    while (isLineMark(node)) {
      node = node.getNext();
    }
    return node;
  }

  /** As {@link #straightAfter}, backwards. Something must come before. */
  public static AbstractInsnNode straightBefore(AbstractInsnNode instruction) {
    AbstractInsnNode node = instruction.getPrevious();
    while (isLineMark(node)) {
      node = node.getPrevious();
    }
    return node;
  }

  private static boolean isLineMark(AbstractInsnNode node) {
    return node instanceof LabelNode || node instanceof LineNumberNode;
  }

  /** Where the instruction may jump to. */
  public static List<LabelNode> targets(AbstractInsnNode instruction) {
    List<LabelNode> targets = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  public static Stream<TryCatchBlockNode> tryBlocksAround(
      AbstractInsnNode node, MethodNode method) {
    InsnList code = method.instructions;
    int at = code.indexOf(node);
    return method.tryCatchBlocks.stream()
        .filter(block -> code.indexOf(block.start) <= at && at < code.indexOf(block.end));
  }

  /** With no descriptor, any overload counts. */
  public static boolean isCallTo(
      AbstractInsnNode instruction, String owner, String name, @Nullable String descriptor) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals(owner)
        && call.name.equals(name)
        && (descriptor == null || call.desc.equals(descriptor));
  }

  public static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN;
  }

  /** How many operands a call takes, its receiver included. */
  public static int operandCount(AbstractInsnNode call) {
    if (call instanceof MethodInsnNode method) {
      return Type.getArgumentCount(method.desc) + (method.getOpcode() == INVOKESTATIC ? 0 : 1);
    }
    return Type.getArgumentCount(((InvokeDynamicInsnNode) call).desc);
  }

  /** The receiver, if there is one, and the parameters. */
  public static List<Type> argumentTypes(String owner, MethodNode method) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    if ((method.access & ACC_STATIC) == 0) {
      types.add(0, Type.getObjectType(owner));
    }
    return types;
  }

  /** The slots that a method's arguments take, its receiver included. */
  public static int argumentSlots(MethodNode method) {
    int withReceiver = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
    return (method.access & ACC_STATIC) == 0 ? withReceiver : withReceiver - 1;
  }
}
