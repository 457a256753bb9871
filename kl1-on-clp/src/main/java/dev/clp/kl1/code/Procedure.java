package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.List;

/**
 * The code of one predicate. All jumps go forward, and no register lives beyond one reduction.
 *
 * @param labelTargets for each label number, the index of the instruction that it stands before
 * @param registers how many registers the code uses, those of its calls included
 */
public record Procedure(
    PredicateId id,
    Position position,
    List<Instruction> instructions,
    List<Integer> labelTargets,
    int registers,
    List<WrittenClause> clauses) {
  public Instruction instruction(int index) {
    return instructions.get(index);
  }

  /** The index of the instruction that an operand, known to be a label, stands before. */
  public int targetOf(Operand label) {
    return labelTargets.get(((Operand.Label) label).number());
  }

  /**
   * The instructions that supply the elements of the structure or goal that is made at an index.
   */
  public List<Instruction> elementsOf(int index) {
    int end = index + 1;
    while (end < instructions.size() && instruction(end).opcode().isElement()) {
      end++;
    }
    return instructions.subList(index + 1, end);
  }
}
