package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.plan.Roots.Root;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * Operands moved to scratch locals for a moment, to get at the terms among them.
 *
 * @param operands the topmost, from the lowest up
 */
record Spill(List<Type> operands, int firstSlot) {

  int slotOf(Root root) {
    return root.isOperand() ? slotAt(root.index()) : root.index();
  }

  int endSlot() {
    return slotAt(operands.size());
  }

  private int slotAt(int index) {
    return firstSlot + operands.stream().limit(index).mapToInt(Type::getSize).sum();
  }

  Code store() {
    Code code = new Code();
    for (int index = operands.size() - 1; index >= 0; index--) {
      code.local(operands.get(index).getOpcode(ISTORE), slotAt(index));
    }
    return code;
  }

  Code reload() {
    Code code = new Code();
    for (int index = 0; index < operands.size(); index++) {
      code.local(operands.get(index).getOpcode(ILOAD), slotAt(index));
    }
    return code;
  }
}
