package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a procedure into parts that HotSpot will compile, which it does only up to 8,000 bytes a
 * method. A cut lies where no register but the arguments is live, so only they pass between parts.
 */
public final class Partition {
  /** A switch with more cases is a lookup in a table, if the procedure has several parts. */
  public static final int MAX_INLINE_CASES = 8;

  // Generous estimates of bytecode sizes.
  private static final int PART_BYTES = 6000;
  private static final int MAX_BYTES = 30_000;
  private static final int INSTRUCTION_BYTES = 30;
  private static final int OPERAND_BYTES = 12;
  private static final int CASE_BYTES = 24;

  private final ProcedureShape shape;
  private final List<Instruction> instructions;
  private final List<Integer> starts = new ArrayList<>();
  private final BitSet entries = new BitSet();
  private boolean fits = true;

  Partition(ProcedureShape shape) {
    this.shape = shape;
    this.instructions = shape.procedure().instructions();
    cut(possibleCuts());
    findEntries();
  }

  public int parts() {
    return starts.size();
  }

  public int start(int part) {
    return starts.get(part);
  }

  public int end(int part) {
    return part + 1 < starts.size() ? starts.get(part + 1) : instructions.size();
  }

  public int partOf(int index) {
    int found = Collections.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether an instruction's part may be entered there. */
  public boolean isEntry(int index) {
    return entries.get(index);
  }

  /** Whether every part fits a method at all. */
  boolean fits() {
    return fits;
  }

  /** The starts of clauses, but not of a guard's later alternatives if they share its registers. */
  private BitSet possibleCuts() {
    BitSet cuts = new BitSet();
    Map<Integer, BitSet> liveAtStarts = new HashMap<>();
    int arity = shape.procedure().id().arity();
    BitSet live = new BitSet();
    BitSet forbidden = new BitSet();
    for (int index = instructions.size() - 1; index >= 0; index--) {
      Instruction instruction = instructions.get(index);
      if (ProcedureShape.endsClause(instruction) || instruction.opcode() == Opcode.SWITCH_ON_TERM) {
        cuts.set(index + 1);
        liveAtStarts.put(index + 1, live);
        live = new BitSet();
      }
      stepBack(instruction, live);
      for (Operand.Label label : instruction.labels()) {
        BitSet atTarget = liveAtStarts.get(shape.targetOf(label));
        if (atTarget == null || atTarget.length() > arity) {
          forbidden.set(index + 1, shape.targetOf(label) + 1);
          live.or(atTarget == null ? live : atTarget);
        }
      }
    }
    cuts.andNot(forbidden);
    cuts.clear(instructions.size());
    return cuts;
  }

  private static void stepBack(Instruction instruction, BitSet live) {
    int firstWritten = Facts.firstWritten(instruction);
    for (int i = instruction.operands().size() - 1; i >= 0; i--) {
      if (instruction.operand(i) instanceof Operand.Register register) {
        live.set(register.number(), i < firstWritten);
      } else if (instruction.opcode() == Opcode.EXECUTE) {
        live.set(0, ((PredicateId) instruction.operand(i)).arity());
      }
    }
  }

  private void cut(BitSet cuts) {
    int bytes = 0;
    for (int start = 0; start < instructions.size(); ) {
      int next = cuts.nextSetBit(start + 1);
      int end = next < 0 ? instructions.size() : next;
      int added = bytesOf(start, end);
      if (start == 0 || bytes + added > PART_BYTES) {
        starts.add(start);
        bytes = 0;
      }
      bytes += added;
      fits &= bytes <= MAX_BYTES;
      start = end;
    }
  }

  private int bytesOf(int start, int end) {
    int bytes = 0;
    for (int index = start; index < end; index++) {
      Instruction instruction = instructions.get(index);
      Opcode opcode = instruction.opcode();
      if (opcode == Opcode.COMMIT && !shape.hasBodyAt(index)) {
        index = shape.endOfBody(index) - 1;
      } else if (opcode == Opcode.SWITCH_ON_TERM) {
        // A large switch fills its part, and is then small because there are several.
        bytes += Math.min(PART_BYTES, CASE_BYTES * instruction.labels().size());
      } else if (opcode == Opcode.EXECUTE) {
        bytes += OPERAND_BYTES * shape.procedure().registers() / 2;
      } else if (opcode != Opcode.COLLECT_VALUE) {
        boolean isSmall = opcode.isElement() || opcode == Opcode.PUT_VALUE;
        bytes += (isSmall ? 0 : INSTRUCTION_BYTES) + OPERAND_BYTES * instruction.operands().size();
      }
    }
    return bytes;
  }

  private void findEntries() {
    entries.set(0);
    for (int index = 0; parts() > 1 && index < instructions.size(); index++) {
      List<Operand.Label> labels = instructions.get(index).labels();
      for (Operand.Label label : labels) {
        int target = shape.targetOf(label);
        if (labels.size() > MAX_INLINE_CASES + 1 || partOf(target) != partOf(index)) {
          entries.set(target);
        }
      }
    }
  }
}
