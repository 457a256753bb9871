package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.WrittenClause;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The growing code of one procedure, with its labels and registers. */
final class CodeBuffer {
  private static final int UNPLACED = -1;

  private final PredicateId id;
  private final Position start;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Integer> labelTargets = new ArrayList<>();
  private Position position;
  private int nextRegister;
  private int registers;

  CodeBuffer(PredicateId id, Position start) {
    this.id = id;
    this.start = start;
    this.position = start;
    this.registers = id.arity();
  }

  /** Frees all registers but the arguments. */
  void startClause() {
    nextRegister = id.arity();
  }

  /** Sets the source position of the instructions that follow. */
  void at(Position position) {
    this.position = position;
  }

  Position position() {
    return position;
  }

  Register newRegister() {
    reserveRegisters(nextRegister + 1);
    return new Register(nextRegister - 1);
  }

  /** Keeps new registers clear of the lowest ones, which a call is about to fill. */
  void reserveRegisters(int count) {
    nextRegister = Math.max(nextRegister, count);
    registers = Math.max(registers, nextRegister);
  }

  Label newLabel() {
    labelTargets.add(UNPLACED);
    return new Label(labelTargets.size() - 1);
  }

  void place(Label label) {
    labelTargets.set(label.number(), instructions.size());
  }

  void emit(Opcode opcode, Operand... operands) {
    emit(opcode, List.of(operands));
  }

  void emit(Opcode opcode, List<Operand> operands) {
    instructions.add(new Instruction(opcode, List.copyOf(operands), position));
  }

  /** Emits the instruction that runs an operation, and returns the new registers of its outputs. */
  List<Register> emitOperation(Operation operation, List<Operand.Value> inputs, Operand.Exit exit) {
    Opcode opcode = Opcode.running(operation);
    List<Operand> operands = new ArrayList<>();
    if (opcode == Opcode.CALL_BUILTIN) {
      operands.add(operation);
    }
    List<Register> outputs = new ArrayList<>();
    while (outputs.size() < operation.outputs()) {
      outputs.add(newRegister());
    }
    operands.addAll(inputs);
    operands.addAll(outputs);
    operands.add(exit);
    emit(opcode, operands);
    return outputs;
  }

  /**
   * Emits the instruction that makes a structure, and returns its new register. The elements must
   * follow.
   *
   * @param spare a dropped cell that it may take over
   */
  Register emitStructure(Operand.StructureKey key, @Nullable Register spare) {
    Register result = newRegister();
    if (key.isList() && spare != null) {
      emit(Opcode.PUT_REUSED_LIST, spare, result);
    } else if (key.isList()) {
      emit(Opcode.PUT_LIST, result);
    } else if (spare != null) {
      emit(Opcode.PUT_REUSED_VECTOR, key, spare, result);
    } else {
      emit(Opcode.PUT_VECTOR, key, result);
    }
    return result;
  }

  int size() {
    return instructions.size();
  }

  /** Inserts instructions at an index that no label lies beyond. */
  void insert(int index, List<Instruction> inserted) {
    instructions.addAll(index, inserted);
  }

  Procedure finish(List<WrittenClause> clauses) {
    return new Procedure(
        id,
        start,
        List.copyOf(instructions),
        List.copyOf(labelTargets),
        registers,
        List.copyOf(clauses));
  }
}
