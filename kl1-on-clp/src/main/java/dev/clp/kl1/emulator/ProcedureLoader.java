package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.mrb.Ledger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns one procedure into ops. It works backwards: all jumps go forward, so whatever an op leads
 * to exists before it does.
 *
 * <p>Some instructions get no op of their own. A structure or goal takes over those that supply its
 * elements, a call the moves before it, and the end of a clause its commit.
 */
final class ProcedureLoader {
  /** How many instructions may call each other before one returns to the emulator's loop. */
  private static final int MAX_CHAIN = 32;

  private final Loader loader;
  private final Procedure procedure;
  private final List<Instruction> instructions;
  private final Op suspend;
  private final int commitsPerClause;
  private final MrbLowering lowering;

  /** For each instruction that has been loaded, the op to run from there on. */
  private final Op[] ops;

  ProcedureLoader(Loader loader, Procedure procedure) {
    this.loader = loader;
    this.procedure = procedure;
    this.lowering = new MrbLowering(loader.machine.capabilities());
    this.instructions = procedure.instructions().stream().map(lowering::lower).toList();
    this.suspend = new ControlOps.Suspend(loader.linkage.kindOf(procedure.id()));
    this.commitsPerClause = procedure.id().equals(Program.START) ? 0 : 1;
    this.ops = new Op[instructions.size()];
  }

  /** Returns the procedure's first op. */
  Op load() {
    Op next = suspend;
    int chain = 0;
    for (int index = ops.length - 1; index >= 0; index--) {
      Opcode opcode = instructions.get(index).opcode();
      if (opcode == Opcode.EXECUTE) {
        int firstMove = firstMoveBefore(index);
        next = counted(firstMove, index + 1, execute(firstMove, index));
        index = firstMove;
        chain = 0;
      } else if (opcode == Opcode.PROCEED) {
        next = counted(index, index + 1, ControlOps.proceed(commitsPerClause));
        chain = 0;
      } else if (!opcode.isElement() && !lowering.isVoid(instructions.get(index))) {
        int end = index + 1 + procedure.elementsOf(index).size();
        next = counted(index, end, decode(index, limitChain(next, ++chain)));
      }
      ops[index] = next;
    }
    return next;
  }

  /** If instructions are being counted, counts those in a range that became one op. */
  private Op counted(int start, int end, Op op) {
    Ledger ledger = loader.machine.ledger();
    if (ledger == null) {
      return op;
    }
    Opcode[] opcodes =
        instructions.subList(start, end).stream()
            .filter(instruction -> !lowering.isVoid(instruction))
            .map(Instruction::opcode)
            .toArray(Opcode[]::new);
    return ControlOps.count(ledger, opcodes, op);
  }

  private Op decode(int index, Op next) {
    Instruction instruction = instructions.get(index);
    Opcode opcode = instruction.opcode();
    int[] r = registersOf(instruction);
    return switch (opcode) {
      case SWITCH_ON_TERM -> switchOnTerm(instruction, r[0]);
      case WAIT_LIST -> {
        Op test = MatchOps.waitList(r[0], isArgument(r[0]), exit(instruction), next);
        yield ListOps.readingList(r[0], isArgument(r[0]), test, next);
      }
      case WAIT_CONSTANT, WAIT_FUNCTOR, WAIT_VECTOR -> {
        long key = Linkage.wordOf(instruction.operand(1));
        yield MatchOps.waitKey(r[0], isArgument(r[0]), exit(instruction), key, next);
      }
      case IS_INTEGER -> MatchOps.isInteger(r[0], isArgument(r[0]), exit(instruction), next);
      case WAIT, IS_ATOM, IS_ATOMIC, IS_FLOAT, IS_STRING, IS_VECTOR ->
          MatchOps.hasType(r[0], isArgument(r[0]), exit(instruction), opcode, next);
      case WAIT_VALUE -> MatchOps.waitValue(r[0], r[1], exit(instruction), next);
      case READ_LIST -> new MatchOps.ReadList(r[0], r[1], r[2], next);
      case READ_ELEMENTS -> MatchOps.readElements(r[0], Arrays.copyOfRange(r, 1, r.length), next);
      case EQUAL, NOT_EQUAL, LESS_THAN, NOT_LESS_THAN ->
          IntegerOps.comparison(opcode, r[0], r[1], exit(instruction), next);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO ->
          IntegerOps.arithmetic(opcode, r[0], r[1], r[2], builtin(instruction, r, next), next);
      case CALL_BUILTIN -> builtin(instruction, r, next);
      case OTHERWISE -> ControlOps.otherwise(suspend, next);
      case SUSPEND -> suspend;
      case COMMIT -> next;
      case MARK_ELEMENT -> TermOps.markElement(r[0], r[1], next);
      case COLLECT_LIST -> TermOps.collectList(r[0], next);
      case COLLECT_VECTOR -> TermOps.collectVector(r[0], next);
      case COLLECT_VALUE -> TermOps.collectValue(r[0], instruction.position(), next);
      case PUT_VALUE -> TermOps.putValue(r[0], r[1], next);
      case PUT_MARKED_VALUE -> TermOps.putMarkedValue(r[0], r[1], next);
      case PUT_VARIABLE -> TermOps.putVariable(r[0], next);
      case PUT_MARKED_VARIABLE -> TermOps.putMarkedVariable(r[0], next);
      case PUT_LIST, PUT_VECTOR, PUT_REUSED_LIST, PUT_REUSED_VECTOR, ENQUEUE ->
          withElements(index, r, next);
      case UNIFY -> new TermOps.Unify(r[0], r[1], instruction.position(), next);
      default -> throw new IllegalArgumentException(opcode + " is part of another op");
    };
  }

  private Op switchOnTerm(Instruction instruction, int register) {
    Operand.Cases cases = (Operand.Cases) instruction.operand(1);
    SortedMap<Long, Op> targetsByKey = new TreeMap<>();
    Op onList = ControlOps.unwind(exit(instruction));
    for (int i = 0; i < cases.keys().size(); i++) {
      Operand.TermKey key = cases.keys().get(i);
      Op target = target(cases.labels().get(i));
      if (key.isList()) {
        onList = target;
      } else {
        targetsByKey.put(Linkage.wordOf(key), target);
      }
    }
    long[] keys = new long[targetsByKey.size()];
    Op[] targets = new Op[keys.length];
    int index = 0;
    for (Map.Entry<Long, Op> entry : targetsByKey.entrySet()) {
      keys[index] = entry.getKey();
      targets[index++] = entry.getValue();
    }
    boolean isArgument = isArgument(register);
    Op test = MatchOps.switchOnTerm(register, isArgument, exit(instruction), onList, keys, targets);
    return ListOps.readingList(register, isArgument, test, onList);
  }

  private Op builtin(Instruction instruction, int[] operands, Op next) {
    Operation builtin = instruction.operation();
    if (instruction.lastOperand() instanceof Label label) {
      return BuiltinOps.inGuard(builtin, operands, target(label), next);
    }
    GoalKind call = loader.linkage.deferredCall(instruction);
    return BuiltinOps.inBody(builtin, operands, call, next);
  }

  /**
   * Makes a structure or goal, after creating and blackening those of its elements that need it.
   */
  private Op withElements(int index, int[] r, Op next) {
    int count = procedure.elementsOf(index).size();
    int[] elements = new int[count];
    for (int i = 0; i < count; i++) {
      elements[i] = loader.registerOf(instructions.get(index + 1 + i).operand(0));
    }
    Op op = construct(instructions.get(index), r, elements, next);
    for (int i = count - 1; i >= 0; i--) {
      Opcode opcode = instructions.get(index + 1 + i).opcode();
      op = prepare(opcode, elements[i], limitChain(op, i + 1));
    }
    return op;
  }

  private Op construct(Instruction instruction, int[] r, int[] elements, Op next) {
    Operand first = instruction.operand(0);
    return switch (instruction.opcode()) {
      case PUT_LIST ->
          ListOps.putList(ListOps.SendList.NO_CELL, r[0], elements[0], elements[1], next);
      case PUT_VECTOR -> TermOps.putVector(Linkage.wordOf(first), r[0], elements, next);
      case PUT_REUSED_LIST -> ListOps.putList(r[0], r[1], elements[0], elements[1], next);
      case PUT_REUSED_VECTOR ->
          TermOps.putReusedVector(Linkage.wordOf(first), r[0], r[1], elements, next);
      default -> ControlOps.enqueue(loader.linkage.kindOf((PredicateId) first), elements, next);
    };
  }

  private static Op prepare(Opcode element, int register, Op next) {
    return switch (element) {
      case WRITE_MARKED_VALUE, SET_MARKED_VALUE -> TermOps.putMarkedValue(register, register, next);
      case WRITE_VARIABLE, SET_VARIABLE -> ListOps.putVariable(register, next);
      case WRITE_MARKED_VARIABLE, SET_MARKED_VARIABLE -> TermOps.putMarkedVariable(register, next);
      default -> next;
    };
  }

  private static Op limitChain(Op next, int length) {
    return length % MAX_CHAIN == 0 ? ControlOps.unwind(next) : next;
  }

  private int firstMoveBefore(int call) {
    int first = call;
    while (first > 0 && instructions.get(first - 1).opcode() == Opcode.PUT_VALUE) {
      first--;
    }
    return first;
  }

  private Op execute(int firstMove, int call) {
    int[] moves = new int[2 * (call - firstMove)];
    for (int i = firstMove; i < call; i++) {
      System.arraycopy(registersOf(instructions.get(i)), 0, moves, 2 * (i - firstMove), 2);
    }
    GoalKind callee = loader.linkage.kindOf((PredicateId) instructions.get(call).operand(0));
    return ControlOps.execute(callee, moves, commitsPerClause);
  }

  /** Where in the register file an instruction's registers and constants are, in order. */
  private int[] registersOf(Instruction instruction) {
    int[] registers = new int[instruction.operands().size()];
    int count = 0;
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Operand.Value) {
        registers[count++] = loader.registerOf(operand);
      }
    }
    return Arrays.copyOf(registers, count);
  }

  private boolean isArgument(int register) {
    return register < procedure.id().arity();
  }

  private Op exit(Instruction instruction) {
    return target(instruction.lastOperand());
  }

  private Op target(Operand label) {
    return ops[procedure.targetOf(label)];
  }
}
