package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import org.jspecify.annotations.Nullable;

/**
 * What is known on every path to an instruction of a guard.
 *
 * @param integers the registers that hold integers
 * @param resolved those that are dereferenced and, if unbound, already noted as blockers
 * @param mayBeBlocked whether an earlier test may have noted a blocker
 */
public record Facts(long integers, long resolved, boolean mayBeBlocked) {
  static final Facts AT_ENTRY = new Facts(0, 0, false);

  public boolean isInteger(int register) {
    return Bits.has(integers, register);
  }

  public boolean isResolved(int register) {
    return Bits.has(integers | resolved, register);
  }

  /** Notes one more path to the instruction at an index. */
  static void reach(@Nullable Facts[] facts, int index, Facts arriving) {
    Facts present = facts[index];
    facts[index] = present == null ? arriving : present.meet(arriving);
  }

  private Facts meet(Facts other) {
    return new Facts(
        integers & other.integers, resolved & other.resolved, mayBeBlocked || other.mayBeBlocked);
  }

  /** The facts where an instruction goes on to the next. */
  Facts afterSuccess(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    long registers = registersOf(instruction, 0);
    if (opcode == Opcode.OTHERWISE) {
      return new Facts(integers, resolved, false);
    } else if (opcode == Opcode.WAIT_CONSTANT) {
      return afterMatch(instruction, instruction.operand(1));
    } else if (opcode == Opcode.IS_INTEGER || isOnIntegers(instruction)) {
      return new Facts(integers | registers, resolved, mayBeBlocked);
    } else if (testsOneRegister(opcode)) {
      return new Facts(integers, resolved | registers, mayBeBlocked);
    }
    long written = registersOf(instruction, firstWritten(instruction));
    return new Facts(integers & ~written, resolved & ~written, mayBeBlocked);
  }

  /** The facts where a test has found a key. */
  Facts afterMatch(Instruction test, Operand key) {
    long register = registersOf(test, 0);
    long integer = key instanceof Operand.IntegerKey ? register : 0;
    return new Facts(integers | integer, resolved | register, mayBeBlocked);
  }

  /** The facts where an instruction jumps to its alternative. */
  Facts afterFailure(Instruction instruction) {
    long tested = testsOneRegister(instruction.opcode()) ? registersOf(instruction, 0) : 0;
    long written = registersOf(instruction, firstWritten(instruction));
    return new Facts(integers & ~written, (resolved | tested) & ~written, true);
  }

  /** The index of the first operand that an instruction writes, or else the number of operands. */
  static int firstWritten(Instruction instruction) {
    if (instruction.opcode() == Opcode.CALL_BUILTIN) {
      return 1 + instruction.operation().inputs();
    }
    int index = instruction.opcode().signature().indexOf('w');
    return index < 0 ? instruction.operands().size() : index;
  }

  static boolean testsOneRegister(Opcode opcode) {
    return opcode.signature().startsWith("r") && opcode.signature().endsWith("l");
  }

  /** Whether an instruction is a comparison or an inlined operation, on two integers. */
  public static boolean isOnIntegers(Instruction instruction) {
    return switch (instruction.opcode()) {
      case EQUAL, NOT_EQUAL, LESS_THAN, NOT_LESS_THAN -> true;
      default ->
          instruction.runsOperation()
              && IntegerOperation.ifInlined(instruction.operation()) != null;
    };
  }

  static long registersOf(Instruction instruction, int firstOperand) {
    long registers = 0;
    for (int i = firstOperand; i < instruction.operands().size(); i++) {
      if (instruction.operand(i) instanceof Operand.Register register) {
        registers |= Bits.of(register.number());
      }
    }
    return registers;
  }
}
