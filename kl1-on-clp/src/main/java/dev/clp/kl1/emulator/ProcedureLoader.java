package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.machine.Terms;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decodes one procedure. Dispatch is most of what an instruction costs, so some are folded away: a
 * structure or goal takes over the instructions that supply its elements and a unification that
 * follows, a call the moves before it, and the end of a clause its commit.
 */
final class ProcedureLoader {
  private final Loader loader;
  private final Procedure procedure;
  private final List<Instruction> instructions;
  private final List<Op> ops = new ArrayList<>();

  /** For each instruction, the index of the first op made from it or from a later one. */
  private final int[] opIndices;

  private final List<Jump> jumps = new ArrayList<>();
  private boolean committed;

  private record Jump(Op op, Instruction instruction) {}

  ProcedureLoader(Loader loader, Procedure procedure) {
    this.loader = loader;
    this.procedure = procedure;
    this.instructions = procedure.instructions();
    this.opIndices = new int[instructions.size()];
  }

  /** Returns the procedure's first op. */
  Op load() {
    for (int index = 0; index < instructions.size(); index++) {
      opIndices[index] = ops.size();
      load(index);
    }
    for (int i = 0; i + 1 < ops.size(); i++) {
      ops.get(i).next = ops.get(i + 1);
    }
    for (Jump jump : jumps) {
      link(jump.op(), jump.instruction());
    }
    return ops.get(0);
  }

  private void load(int index) {
    Instruction instruction = instructions.get(index);
    switch (instruction.opcode()) {
      case COMMIT -> committed = true;
      case COLLECT_LIST, COLLECT_VECTOR, COLLECT_VALUE -> {
        if (loader.machine.reclaimer().isActive()) {
          ops.add(decode(instruction));
        }
      }
      case PUT_LIST, PUT_VECTOR, PUT_REUSED_LIST, PUT_REUSED_VECTOR, ENQUEUE ->
          loadWithElements(index);
      case EXECUTE, PROCEED -> loadEndOfClause(instruction);
      case UNIFY -> loadUnification(index);
      default -> {
        if (!instruction.opcode().isElement()) {
          ops.add(decode(instruction));
        }
      }
    }
  }

  private void loadWithElements(int index) {
    List<Integer> elements = new ArrayList<>();
    for (int i = index + 1; instructions.get(i).opcode().isElement(); i++) {
      elements.add(loadElement(instructions.get(i)));
    }
    Op op = decode(instructions.get(index));
    op.registers = toArray(elements);
    if (!ops.isEmpty() && ops.get(ops.size() - 1).opcode == Opcode.PUT_VARIABLE) {
      op.newVariable = ops.remove(ops.size() - 1).first;
    }
    boolean reuses = op.opcode == Opcode.PUT_REUSED_LIST || op.opcode == Opcode.PUT_REUSED_VECTOR;
    if (reuses && loader.machine.reclaimer().isActive()) {
      addPreparation(Opcode.COLLECT_VECTOR, op.first, instructions.get(index));
    }
    ops.add(op);
  }

  private void loadUnification(int index) {
    Op op = decode(instructions.get(index));
    // Only a structure's elements can precede a unification: goals are enqueued after them all.
    if (index > 0 && instructions.get(index - 1).opcode().isElement()) {
      ops.get(ops.size() - 1).unification = op;
    } else {
      ops.add(op);
    }
  }

  /** Adds the op, if any, that an element needs beforehand, and returns the element's register. */
  private int loadElement(Instruction element) {
    int register = loader.registerOf(element.operand(0));
    switch (element.opcode()) {
      case WRITE_MARKED_VALUE, SET_MARKED_VALUE ->
          addPreparation(Opcode.PUT_MARKED_VALUE, register, element);
      case WRITE_VARIABLE, SET_VARIABLE -> addPreparation(Opcode.PUT_VARIABLE, register, element);
      case WRITE_MARKED_VARIABLE, SET_MARKED_VARIABLE ->
          addPreparation(Opcode.PUT_MARKED_VARIABLE, register, element);
      default -> {}
    }
    return register;
  }

  private void addPreparation(Opcode opcode, int register, Instruction origin) {
    Op op = new Op(opcode, origin.position());
    op.first = register;
    op.second = register;
    ops.add(op);
  }

  private void loadEndOfClause(Instruction instruction) {
    Op op = decode(instruction);
    op.reductions = committed ? 1 : 0;
    committed = false;
    if (op.opcode == Opcode.EXECUTE) {
      op.registers = takeTrailingMoves();
      loader.addCall(op);
    }
    ops.add(op);
  }

  /** Removes the moves that end the ops so far, and returns them as sources and targets in turn. */
  private int[] takeTrailingMoves() {
    int start = ops.size();
    while (start > 0 && ops.get(start - 1).opcode == Opcode.PUT_VALUE) {
      start--;
    }
    List<Op> moves = ops.subList(start, ops.size());
    int[] pairs = new int[2 * moves.size()];
    for (int i = 0; i < moves.size(); i++) {
      pairs[2 * i] = moves.get(i).first;
      pairs[2 * i + 1] = moves.get(i).second;
    }
    moves.clear();
    return pairs;
  }

  private Op decode(Instruction instruction) {
    Op op = new Op(instruction.opcode(), instruction.position());
    op.kind = loader.kindOf(procedure.id());
    List<Integer> registers = new ArrayList<>();
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Operand.Value) {
        registers.add(loader.registerOf(operand));
      } else if (operand instanceof Operand.TermKey key) {
        op.key = wordOf(key);
      } else if (operand instanceof PredicateId callee) {
        op.kind = loader.kindOf(callee);
      } else if (operand instanceof Builtin builtin) {
        op.builtin = builtin;
      } else if (operand instanceof Label) {
        jumps.add(new Jump(op, instruction));
      } else if (operand instanceof Operand.Defer) {
        op.defers = true;
      }
    }
    op.registers = toArray(registers);
    op.first = registers.size() > 0 ? registers.get(0) : 0;
    op.second = registers.size() > 1 ? registers.get(1) : 0;
    op.third = registers.size() > 2 ? registers.get(2) : 0;
    op.ownsFirst = op.first < procedure.id().arity();
    switch (op.opcode) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO ->
          op.builtin = Builtin.valueOf(op.opcode.name());
      default -> {}
    }
    if (op.defers) {
      op.kind = loader.builtins.defineCall(op.builtin, procedure.id(), instruction.position());
    }
    return op;
  }

  private void link(Op op, Instruction instruction) {
    op.alternative = target((Label) instruction.operand(instruction.operands().size() - 1));
    if (op.opcode != Opcode.SWITCH_ON_TERM) {
      return;
    }
    Operand.Cases cases = (Operand.Cases) instruction.operand(1);
    SortedMap<Long, Op> targetsByKey = new TreeMap<>();
    Op onList = op.alternative;
    for (int i = 0; i < cases.keys().size(); i++) {
      Operand.TermKey key = cases.keys().get(i);
      Op target = target(cases.labels().get(i));
      if (key instanceof Operand.StructureKey structure && structure.shape() == Node.Shape.LIST) {
        onList = target;
      } else {
        targetsByKey.put(wordOf(key), target);
      }
    }
    op.cases = new SwitchTable(targetsByKey, onList, op.alternative);
  }

  private Op target(Label label) {
    return ops.get(opIndices[procedure.labelTargets().get(label.number())]);
  }

  private static long wordOf(Operand.TermKey key) {
    if (key instanceof Operand.IntegerKey integer) {
      return integer.value();
    } else if (key instanceof Operand.AtomKey atom) {
      return Terms.atom(atom.name());
    }
    Operand.StructureKey structure = (Operand.StructureKey) key;
    return Terms.header(structure.shape(), structure.name(), structure.arity());
  }

  private static int[] toArray(List<Integer> numbers) {
    int[] array = new int[numbers.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = numbers.get(i);
    }
    return array;
  }
}
