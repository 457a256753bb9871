package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.machine.mrb.Capabilities;
import java.util.ArrayList;
import java.util.List;

/** The compiler emits code for the full MRB scheme. This takes out what a machine will not use. */
final class MrbLowering {
  private final boolean keepsBit;
  private final boolean collects;

  MrbLowering(Capabilities capabilities) {
    this.keepsBit = capabilities.keepsBit();
    this.collects = capabilities.collects();
  }

  Instruction lower(Instruction instruction) {
    if (keepsBit) {
      return instruction;
    }
    List<Operand> operands = new ArrayList<>(instruction.operands());
    Opcode opcode = instruction.opcode();
    if (opcode == Opcode.PUT_REUSED_LIST || opcode == Opcode.PUT_REUSED_VECTOR) {
      int droppedCell = operands.size() - 2;
      operands.remove(droppedCell);
    }
    if (withoutBit(opcode) == opcode) {
      return instruction;
    }
    return new Instruction(withoutBit(opcode), operands, instruction.position());
  }

  /** Whether a lowered instruction has nothing left to do. */
  boolean isVoid(Instruction instruction) {
    return switch (instruction.opcode()) {
      case COLLECT_LIST, COLLECT_VECTOR, COLLECT_VALUE -> !collects;
      case MARK_ELEMENT -> !keepsBit;
      case PUT_VALUE -> instruction.operand(0).equals(instruction.operand(1));
      default -> false;
    };
  }

  private static Opcode withoutBit(Opcode opcode) {
    return switch (opcode) {
      case PUT_MARKED_VALUE -> Opcode.PUT_VALUE;
      case PUT_MARKED_VARIABLE -> Opcode.PUT_VARIABLE;
      case WRITE_MARKED_VALUE -> Opcode.WRITE_VALUE;
      case WRITE_MARKED_VARIABLE -> Opcode.WRITE_VARIABLE;
      case SET_MARKED_VALUE -> Opcode.SET_VALUE;
      case SET_MARKED_VARIABLE -> Opcode.SET_VARIABLE;
      case PUT_REUSED_LIST -> Opcode.PUT_LIST;
      case PUT_REUSED_VECTOR -> Opcode.PUT_VECTOR;
      default -> opcode;
    };
  }
}
