package dev.clp.kl1.jvm.emit;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFGE;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.L2I;
import static net.bytebuddy.jar.asm.Opcodes.LADD;
import static net.bytebuddy.jar.asm.Opcodes.LAND;
import static net.bytebuddy.jar.asm.Opcodes.LCMP;
import static net.bytebuddy.jar.asm.Opcodes.LDIV;
import static net.bytebuddy.jar.asm.Opcodes.LMUL;
import static net.bytebuddy.jar.asm.Opcodes.LOR;
import static net.bytebuddy.jar.asm.Opcodes.LREM;
import static net.bytebuddy.jar.asm.Opcodes.LSUB;
import static net.bytebuddy.jar.asm.Opcodes.LXOR;

import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.IntegerOperation.Domain;
import dev.clp.kl1.code.IntegerOperation.Overflow;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.Step.Source;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;

/** Writes the checks, comparisons and operations on two integers, for guards and bodies. */
record IntegerWriter(Assembler out) {
  /** The JVM's instructions from two longs to one, by name. */
  private static final Map<String, Integer> INSTRUCTIONS =
      Map.of(
          "LADD", LADD, "LSUB", LSUB, "LMUL", LMUL, "LDIV", LDIV, "LREM", LREM, "LAND", LAND, "LOR",
          LOR, "LXOR", LXOR);

  /**
   * Jumps to a label if both operands are integers, dereferencing them if it must, and goes on if
   * they are not.
   */
  void jumpIfIntegers(Source left, Source right, Label done) {
    Label dereference = new Label();
    Label other = new Label();
    check(left, right, dereference);
    out.jump(GOTO, done);
    out.place(dereference);
    out.noteSlowPath();
    for (Source operand : List.of(left, right)) {
      if (!operand.isInteger() && !operand.isConstant()) {
        out.dereference(operand.register());
      }
    }
    check(left, right, other);
    out.jump(GOTO, done);
    out.place(other);
  }

  /** Jumps unless a comparison of two integers holds. */
  void compare(Opcode comparison, Source left, Source right, Label otherwise) {
    load(left);
    load(right);
    out.op(LCMP);
    int opcode =
        switch (comparison) {
          case EQUAL -> IFNE;
          case NOT_EQUAL -> IFEQ;
          case LESS_THAN -> IFGE;
          default -> IFLT;
        };
    out.jump(opcode, otherwise);
  }

  static boolean isTotal(IntegerOperation operation, Source right) {
    return right.isConstant() ? operation.isTotal(right.constant()) : operation.isTotal();
  }

  /** Puts the result for two integers in a register, or jumps if there is none. */
  void operate(IntegerOperation operation, Source left, Source right, int result, Label undefined) {
    if (!isTotal(operation, right)) {
      checkDomain(operation.domain(), right, undefined);
    }
    load(left);
    load(right);
    calculate(operation);
    out.store(result);
    if (operation.overflow() == Overflow.REFUSED) {
      out.load(result);
      out.op(DUP2);
      out.op(L2I);
      out.op(I2L);
      out.op(LCMP);
      out.jump(IFNE, undefined);
    }
  }

  private void checkDomain(Domain domain, Source right, Label undefined) {
    if (domain != Domain.ALL) {
      load(right);
      out.jumpOnComparison(domain == Domain.NOT_ZERO ? IFEQ : IFLT, 0, undefined);
    }
    if (domain == Domain.BELOW_32) {
      load(right);
      out.jumpOnComparison(IFGE, Integer.SIZE, undefined);
    }
  }

  private void calculate(IntegerOperation operation) {
    String code = requireNonNull(operation.jvmCode());
    Integer instruction = INSTRUCTIONS.get(code);
    if (instruction == null) {
      out.call(IntegerOperation.class, code);
      return;
    }
    out.op(instruction);
    if (operation.overflow() == Overflow.WRAPS) {
      out.call(IntegerOperation.class, "wrap");
    }
  }

  private void load(Source integer) {
    out.load(new Source(integer.register(), integer.constant(), false, true));
  }

  /** Goes on if both operands are integers as they stand. */
  void check(Source left, Source right, Label onOther) {
    for (Source operand : List.of(left, right)) {
      if (operand.isInteger()) {
        continue;
      }
      if (operand.isConstant()) {
        out.jump(GOTO, onOther);
      } else {
        out.jumpOnInteger(IFLT, operand.register(), onOther);
      }
    }
  }
}
