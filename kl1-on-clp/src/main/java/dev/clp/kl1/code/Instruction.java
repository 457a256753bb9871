package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/** An instruction and the place in the source that it came from. */
public record Instruction(Opcode opcode, List<Operand> operands, Position position) {
  public Operand operand(int index) {
    return operands.get(index);
  }

  /** The exit of an instruction that has one, or the result of one that makes a structure. */
  public Operand lastOperand() {
    return operands.get(operands.size() - 1);
  }

  public boolean runsOperation() {
    return opcode == Opcode.CALL_BUILTIN || opcode.operation() != null;
  }

  /** The operation of an instruction that {@linkplain #runsOperation runs one}. */
  public Operation operation() {
    Operation own = opcode.operation();
    return own == null ? (Operation) operand(0) : own;
  }

  /** The index among the operands of the first input of an operation or comparison. */
  public int firstInput() {
    return opcode == Opcode.CALL_BUILTIN ? 1 : 0;
  }

  /** The labels that the instruction may jump to. */
  public List<Operand.Label> labels() {
    List<Operand.Label> labels = new ArrayList<>();
    for (Operand operand : operands) {
      if (operand instanceof Operand.Label label) {
        labels.add(label);
      } else if (operand instanceof Operand.Cases cases) {
        labels.addAll(cases.labels());
      }
    }
    return labels;
  }
}
