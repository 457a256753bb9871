package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.plan.Roots.Root;
import java.util.List;
import org.objectweb.asm.Type;

/** Operands moved to scratch locals for a moment, to get at the terms among them. */
final class Spill {
  private final List<Type> operands;

  /** The slot of each operand, and then the first that is free. */
  private final int[] slots;

  /** The operands are the topmost, given from the lowest up. */
  Spill(List<Type> operands, int firstSlot) {
    this.operands = operands;
    this.slots = new int[operands.size() + 1];
    slots[0] = firstSlot;
    for (int index = 0; index < operands.size(); index++) {
      slots[index + 1] = slots[index] + operands.get(index).getSize();
    }
  }

  int slotOf(Root root) {
    return root.isOperand() ? slots[root.index()] : root.index();
  }

  int endSlot() {
    return slots[operands.size()];
  }

  Code store() {
    Code code = new Code();
    for (int index = operands.size() - 1; index >= 0; index--) {
      code.local(operands.get(index).getOpcode(ISTORE), slots[index]);
    }
    return code;
  }

  Code reload() {
    Code code = new Code();
    for (int index = 0; index < operands.size(); index++) {
      code.local(operands.get(index).getOpcode(ILOAD), slots[index]);
    }
    return code;
  }
}
