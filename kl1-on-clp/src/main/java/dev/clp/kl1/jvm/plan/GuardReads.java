package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.jvm.plan.Value.Origin;
import java.util.List;

/** What becomes of the cells that a procedure's guards take apart. */
public final class GuardReads {
  private final ProcedureShape shape;
  private final List<Instruction> instructions;

  public GuardReads(ProcedureShape shape) {
    this.shape = shape;
    this.instructions = shape.procedure().instructions();
  }

  /** The index of the {@code read_list} that comes next if a test finds a list, or else -1. */
  public int listReadAfter(int index) {
    Instruction test = instructions.get(index);
    int next = test.opcode() == Opcode.WAIT_LIST ? index + 1 : index;
    if (test.operand(1) instanceof Operand.Cases cases) {
      for (int i = 0; i < cases.keys().size(); i++) {
        if (cases.keys().get(i).isList()) {
          next = shape.targetOf(cases.labels().get(i));
        }
      }
    }
    Instruction reading = instructions.get(next);
    return reading.opcode() == Opcode.READ_LIST
            && positionOf(test.operand(0).registerNumber(), reading) == 0
        ? next
        : -1;
  }

  /**
   * Whether the colour of an element matters, before an index beyond which it is dead. It does not
   * if the element is only compared, or is an integer. Later clauses count too, since a quick
   * method may not read the element again for them.
   */
  public boolean needsColour(int read, int register, int end) {
    for (int index = read + 1; index < end; index++) {
      Instruction instruction = instructions.get(index);
      if (shape.hasBodyAt(index) && passesOn(shape.bodyAt(index), register)) {
        return true;
      }
      int position = shape.factsAt(index) == null ? -1 : positionOf(register, instruction);

      boolean onlyTests =
          Facts.isOnIntegers(instruction) || Facts.testsOneRegister(instruction.opcode());
      if (position >= 0 && position < Facts.firstWritten(instruction) && !onlyTests) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the procedure is a loop that makes one list cell for each that it takes from one list.
   * Reusing the cells then keeps their layout. A loop that filters, splits or merges would leave
   * its lists spread over all the cells they once had, and miss the cache.
   */
  boolean mapsOneList(long written) {
    int list = Step.NO_REGISTER;
    for (Body body : shape.bodies()) {
      if (body.goals().isEmpty()) {
        continue;
      }
      PredicateId last = body.goals().get(body.goals().size() - 1).predicate();
      if (!last.equals(shape.procedure().id())) {
        return false;
      }
      int dropped = Step.NO_REGISTER;
      for (Value value : body.values()) {
        if (value.origin == Origin.STRUCTURE && value.word == Step.LIST) {
          dropped = Math.max(dropped, value.droppedRegister);
        }
      }
      if (dropped == Step.NO_REGISTER || (list != Step.NO_REGISTER && dropped != list)) {
        return false;
      }
      list = dropped;
    }
    return Long.bitCount(written) <= 1;
  }

  /** Whether, at a commit, a register holds what was read from an element of a structure. */
  static boolean holdsElement(
      List<Instruction> instructions, int commit, int register, int structure, int element) {
    for (int index = commit - 1; index >= 0; index--) {
      Instruction instruction = instructions.get(index);
      int position = positionOf(register, instruction);
      if (ProcedureShape.endsClause(instruction)
          || instruction.opcode() == Opcode.PUT_MARKED_VALUE) {
        return false;
      } else if (position >= Facts.firstWritten(instruction)) {
        Opcode opcode = instruction.opcode();
        return (opcode == Opcode.READ_LIST || opcode == Opcode.READ_ELEMENTS)
            && positionOf(structure, instruction) == 0
            && position == 1 + element;
      }
    }
    return false;
  }

  private static boolean passesOn(Body body, int register) {
    for (Value value : body.values()) {
      if (value.origin == Origin.REGISTER && value.word == register && !value.isInteger) {
        return true;
      }
    }
    return false;
  }

  private static int positionOf(int register, Instruction instruction) {
    for (int i = 0; i < instruction.operands().size(); i++) {
      if (instruction.operand(i) instanceof Operand.Register operand
          && operand.number() == register) {
        return i;
      }
    }
    return -1;
  }
}
