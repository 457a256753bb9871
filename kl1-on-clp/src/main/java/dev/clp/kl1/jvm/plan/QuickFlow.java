package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.term.Constants;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A procedure's guards as its quick method runs them. That method gives the goal up as soon as it
 * meets a variable, or an operand that is no integer. So a test that fails still teaches something,
 * and the next clause need not repeat the instructions with which both begin.
 */
public final class QuickFlow {
  private final ProcedureShape shape;
  private final List<Instruction> instructions;
  private final @Nullable Facts[] facts;
  private final int[] alternatives;

  public QuickFlow(ProcedureShape shape) {
    this.shape = shape;
    this.instructions = shape.procedure().instructions();
    this.facts = new Facts[instructions.size()];
    this.alternatives = new int[facts.length];
    facts[0] = Facts.AT_ENTRY;
    BitSet starts = new BitSet();
    starts.set(0);
    for (int index = 0; index < facts.length; index++) {
      for (Operand.Label label : instructions.get(index).labels()) {
        starts.set(shape.targetOf(label));
      }
      Facts before = facts[index];
      if (before != null && instructions.get(index).opcode() != Opcode.COMMIT) {
        visit(starts.previousSetBit(index), index, before);
      }
    }
  }

  /** The facts before an instruction, or null if it is in a body or cannot be reached. */
  public @Nullable Facts factsAt(int index) {
    return facts[index];
  }

  /** Where to go on when the test at an index has failed. */
  public int alternativeOf(int index) {
    return alternatives[index];
  }

  private void visit(int start, int index, Facts before) {
    Instruction instruction = instructions.get(index);
    Opcode opcode = instruction.opcode();
    Facts after = before.afterSuccess(instruction);
    List<Operand> operands = instruction.operands();
    if (opcode == Opcode.SWITCH_ON_TERM) {
      Operand.Cases cases = (Operand.Cases) operands.get(1);
      for (int i = 0; i < cases.keys().size(); i++) {
        Facts matched = before.afterMatch(instruction, cases.keys().get(i));
        Facts.reach(facts, shape.targetOf(cases.labels().get(i)), matched);
      }
    } else if (opcode != Opcode.SUSPEND) {
      Facts.reach(facts, index + 1, after);
    }
    if (!operands.isEmpty() && instruction.lastOperand() instanceof Operand.Label label) {
      int target = shape.targetOf(label);
      for (int done = start; done < index && doTheSame(done, target); done++) {
        target++;
      }
      alternatives[index] = target;
      if (!Facts.isOnIntegers(instruction)) {
        Facts failed = before.afterFailure(instruction);
        Facts.reach(facts, target, new Facts(failed.integers(), failed.resolved(), false));
      } else if (Facts.firstWritten(instruction) == operands.size()) {
        Facts.reach(facts, target, after);
      }
    }
  }

  private boolean doTheSame(int firstIndex, int secondIndex) {
    Instruction first = instructions.get(firstIndex);
    Instruction second = instructions.get(secondIndex);
    Opcode opcode = first.opcode();
    boolean onlyReads =
        opcode == Opcode.READ_LIST
            || opcode == Opcode.READ_ELEMENTS
            || Facts.testsOneRegister(opcode)
            || Facts.isOnIntegers(first);
    if (!onlyReads
        || opcode != second.opcode()
        || first.operands().size() != second.operands().size()) {
      return false;
    }
    for (int i = 0; i < first.operands().size(); i++) {
      if (!areAlike(first.operand(i), second.operand(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean areAlike(Operand first, Operand second) {
    if (first instanceof Operand.Register one && second instanceof Operand.Register other) {
      return one.number() == other.number();
    } else if (first instanceof Operand.Constant one && second instanceof Operand.Constant other) {
      return Constants.intern(one.term()) == Constants.intern(other.term());
    } else if (first instanceof Operand.TermKey && second instanceof Operand.TermKey) {
      return Linkage.wordOf(first) == Linkage.wordOf(second);
    }
    return first instanceof Operand.Label || (first instanceof Operation && first.equals(second));
  }
}
