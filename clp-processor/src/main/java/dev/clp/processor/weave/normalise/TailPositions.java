package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IRETURN;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Follows a call's result through a method, to see whether it is what the method returns. */
record TailPositions(MethodNode method) {
  static final int NOT_IN_TAIL = -1;

  /** The conses that the call's result passes through to be returned, or {@link #NOT_IN_TAIL}. */
  int consesBeforeReturn(AbstractInsnNode call) {
    int conses = 0;
    Set<AbstractInsnNode> seen = new HashSet<>();
    AbstractInsnNode current = call;
    while (seen.add(current) && !isGuarded(current)) {
      current =
          Instructions.instructionAt(
              current.getOpcode() == GOTO ? ((JumpInsnNode) current).label : current.getNext());
      if (Instructions.isReturn(current)) {
        return conses;
      }
      if (current.getOpcode() == IFEQ || current.getOpcode() == IFNE) {
        return returnsTestedValue((JumpInsnNode) current) ? conses : NOT_IN_TAIL;
      }
      if (KnownCall.CONS.isAt(current)) {
        conses++;
      } else if (current.getOpcode() != GOTO) {
        break;
      }
    }
    return NOT_IN_TAIL;
  }

  /** After the last operand of {@code &&} or {@code ||}, its value is tested and made anew. */
  private boolean returnsTestedValue(JumpInsnNode test) {
    boolean jumpsIfTrue = test.getOpcode() == IFNE;
    return Type.getReturnType(method.desc).equals(Type.BOOLEAN_TYPE)
        && returnsConstant(test.label, jumpsIfTrue)
        && returnsConstant(test.getNext(), !jumpsIfTrue);
  }

  private static boolean returnsConstant(AbstractInsnNode start, boolean value) {
    AbstractInsnNode constant = afterJumps(start);
    return constant.getOpcode() == (value ? ICONST_1 : ICONST_0)
        && afterJumps(constant.getNext()).getOpcode() == IRETURN;
  }

  private static AbstractInsnNode afterJumps(AbstractInsnNode start) {
    Set<AbstractInsnNode> seen = new HashSet<>();
    AbstractInsnNode current = Instructions.instructionAt(start);
    while (current.getOpcode() == GOTO && seen.add(current)) {
      current = Instructions.instructionAt(((JumpInsnNode) current).label);
    }
    return current;
  }

  private boolean isGuarded(AbstractInsnNode instruction) {
    return Instructions.tryBlocksAround(instruction, method).findAny().isPresent();
  }
}
