package dev.clp.kl1.jvm.plan;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.jvm.plan.Value.Origin;
import dev.clp.kl1.jvm.plan.Value.Use;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.term.Constants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the instructions after a commit into a {@link Body}, by running them on symbols. */
final class BodyReader {
  private final List<Instruction> instructions;
  private final Facts facts;
  private final int commit;
  private final Map<Integer, Use> registers = new HashMap<>();
  private final Body body =
      new Body(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private int next;

  private BodyReader(Procedure procedure, int commit, Facts facts) {
    this.instructions = procedure.instructions();
    this.facts = facts;
    this.commit = commit;
    this.next = commit + 1;
    for (int argument = 0; argument < procedure.id().arity(); argument++) {
      read(new Operand.Register(argument));
    }
  }

  static Body read(Procedure procedure, int commit, Facts facts) {
    BodyReader reader = new BodyReader(procedure, commit, facts);
    Instruction instruction;
    do {
      instruction = reader.instructions.get(reader.next++);
      reader.run(instruction);
    } while (!ProcedureShape.endsClause(instruction));
    Collections.reverse(reader.body.goals());
    return reader.body;
  }

  private void run(Instruction instruction) {
    List<Operand> operands = instruction.operands();
    switch (instruction.opcode()) {
      case MARK_ELEMENT, COLLECT_LIST, COLLECT_VECTOR, COLLECT_VALUE ->
          body.upkeep().add(instruction);
      case PUT_VALUE -> write(operands.get(1), read(operands.get(0)));
      case PUT_MARKED_VALUE -> write(operands.get(1), mark(operands.get(0)));
      case PUT_VARIABLE, PUT_MARKED_VARIABLE -> supply(instruction);
      case PUT_LIST -> build(instruction, Step.LIST, Step.NO_REGISTER);
      case PUT_REUSED_LIST -> build(instruction, Step.LIST, operands.get(0).registerNumber());
      case PUT_VECTOR -> build(instruction, Linkage.wordOf(operands.get(0)), Step.NO_REGISTER);
      case PUT_REUSED_VECTOR ->
          build(instruction, Linkage.wordOf(operands.get(0)), operands.get(1).registerNumber());
      case UNIFY -> body.effects().add(new Body.Effect(instruction, readAll(operands), List.of()));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, CALL_BUILTIN -> callBuiltin(instruction);
      case ENQUEUE -> body.goals().add(new Body.Goal((PredicateId) operands.get(0), elements()));
      case EXECUTE -> execute((PredicateId) operands.get(0));
      case PROCEED -> {}
      default -> throw new IllegalArgumentException(instruction.opcode() + " is not for bodies");
    }
  }

  private void build(Instruction instruction, long header, int droppedRegister) {
    Value structure = newValue(Origin.STRUCTURE, header, elements());
    structure.droppedRegister = droppedRegister;
    for (int i = 0; droppedRegister != Step.NO_REGISTER && i < structure.elements.size(); i++) {
      Value element = structure.elements.get(i).value();
      if (element.origin == Origin.REGISTER
          && !structure.elements.get(i).isMarked()
          && GuardReads.holdsElement(
              instructions, commit, (int) element.word, droppedRegister, i)) {
        structure.keptElements |= Bits.of(i);
      }
    }
    write(instruction.lastOperand(), new Use(structure, false));
  }

  private List<Use> elements() {
    List<Use> elements = new ArrayList<>();
    while (instructions.get(next).opcode().isElement()) {
      elements.add(supply(instructions.get(next++)));
    }
    return elements;
  }

  private Use supply(Instruction instruction) {
    Operand operand = instruction.operand(0);
    Opcode opcode = instruction.opcode();
    if (opcode.signature().equals("w")) {
      write(operand, new Use(newValue(Origin.VARIABLE, 0, List.of()), false));
    }
    return switch (opcode) {
      case PUT_MARKED_VARIABLE, WRITE_MARKED_VARIABLE, SET_MARKED_VARIABLE -> mark(operand);
      case WRITE_MARKED_VALUE, SET_MARKED_VALUE -> mark(operand);
      default -> read(operand);
    };
  }

  private void callBuiltin(Instruction instruction) {
    int firstInput = instruction.firstInput();
    Operation builtin = instruction.operation();
    int firstOutput = firstInput + builtin.inputs();
    List<Use> inputs = readAll(instruction.operands().subList(firstInput, firstOutput));
    List<Value> results = new ArrayList<>();
    for (int i = 0; i < builtin.outputs(); i++) {
      Value result = newValue(Origin.RESULT, 0, List.of());
      result.isInteger = isTotal(builtin, inputs) && areIntegers(inputs);
      results.add(result);
      write(instruction.operand(firstOutput + i), new Use(result, false));
    }
    body.effects().add(new Body.Effect(instruction, inputs, results));
  }

  /** Whether a built-in gives an integer for all integers that its inputs may turn out to be. */
  static boolean isTotal(Operation builtin, List<Use> inputs) {
    IntegerOperation operation = IntegerOperation.ifInlined(builtin);
    if (operation == null) {
      return false;
    }
    Value right = inputs.get(1).value();
    return right.origin == Origin.CONSTANT ? operation.isTotal(right.word) : operation.isTotal();
  }

  private static boolean areIntegers(List<Use> operands) {
    return operands.get(0).value().isInteger && operands.get(1).value().isInteger;
  }

  private void execute(PredicateId predicate) {
    List<Use> arguments = new ArrayList<>();
    for (int argument = 0; argument < predicate.arity(); argument++) {
      arguments.add(read(new Operand.Register(argument)));
    }
    body.goals().add(new Body.Goal(predicate, arguments));
  }

  private List<Use> readAll(List<Operand> operands) {
    List<Use> uses = new ArrayList<>();
    for (Operand operand : operands) {
      uses.add(read(operand));
    }
    return uses;
  }

  private Use read(Operand operand) {
    if (operand instanceof Operand.Constant constant) {
      Value value = newValue(Origin.CONSTANT, Constants.intern(constant.term()), List.of());
      value.isInteger = Words.isInteger(value.word);
      return new Use(value, false);
    }
    int register = operand.registerNumber();
    Use use = registers.get(register);
    if (use == null) {
      use = new Use(newValue(Origin.REGISTER, register, List.of()), false);
      use.value().isInteger = facts.isInteger(register);
      registers.put(register, use);
    }
    return use;
  }

  private Use mark(Operand register) {
    Use marked = new Use(read(register).value(), true);
    marked.value().isShared = true;
    write(register, marked);
    return marked;
  }

  private void write(Operand register, Use use) {
    registers.put(register.registerNumber(), use);
  }

  private Value newValue(Origin origin, long word, List<Use> elements) {
    Value value = new Value(origin, body.values().size(), word, elements);
    body.values().add(value);
    return value;
  }
}
