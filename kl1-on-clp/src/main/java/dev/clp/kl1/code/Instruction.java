package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/** An instruction and the place in the source that it came from. */
public record Instruction(Opcode opcode, List<Operand> operands, Position position) {
  public Operand operand(int index) {
    return operands.get(index);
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
