package dev.clp.kl1.jvm.emit;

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
import static net.bytebuddy.jar.asm.Opcodes.LSUB;
import static net.bytebuddy.jar.asm.Opcodes.LXOR;

import dev.clp.kl1.builtin.Arithmetic;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.IntegerOperations;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Matching;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/** Writes the checks, comparisons and operations on two integers, for guards and bodies. */
final class IntegerWriter {
  private final Assembler out;

  IntegerWriter(Assembler out) {
    this.out = out;
  }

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
        out.context();
        out.load(operand.register());
        out.call(Matching.class, "deref");
        out.store(operand.register());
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

  static boolean isTotal(Builtin operation, Source right) {
    return right.isConstant()
        ? IntegerOperations.isTotal(operation, right.constant())
        : IntegerOperations.isTotal(operation);
  }

  /** Puts the result for two integers in a register, or jumps if there is none. */
  void operate(Builtin operation, Source left, Source right, int result, Label undefined) {
    boolean shifts = operation == Builtin.SHIFT_LEFT || operation == Builtin.SHIFT_RIGHT;
    boolean divides =
        operation == Builtin.DIVIDE
            || operation == Builtin.DIVIDE_32
            || operation == Builtin.MODULO;
    if ((shifts || divides) && !isTotal(operation, right)) {
      load(right);
      out.word(0);
      out.op(LCMP);
      out.jump(shifts ? IFLT : IFEQ, undefined);
    }
    load(left);
    load(right);
    switch (operation) {
      case ADD -> wrap(LADD);
      case SUBTRACT -> wrap(LSUB);
      case MULTIPLY -> wrap(LMUL);
      case DIVIDE -> out.call(Arithmetic.class, "quotient");
      case ADD_32 -> out.op(LADD);
      case SUBTRACT_32 -> out.op(LSUB);
      case MULTIPLY_32 -> out.op(LMUL);
      case DIVIDE_32 -> out.op(LDIV);
      case MODULO -> out.call(Arithmetic.class, "remainder");
      case AND -> out.op(LAND);
      case OR -> out.op(LOR);
      case EXCLUSIVE_OR -> out.op(LXOR);
      case SHIFT_LEFT -> out.call(Arithmetic.class, "shiftLeft");
      case SHIFT_RIGHT -> out.call(Arithmetic.class, "shiftRight");
      default -> throw new IllegalArgumentException(operation + " is not on integers");
    }
    out.store(result);
    if (IntegerOperations.has32Bits(operation)) {
      out.load(result);
      out.op(DUP2);
      out.op(L2I);
      out.op(I2L);
      out.op(LCMP);
      out.jump(IFNE, undefined);
    }
  }

  private void wrap(int opcode) {
    out.op(opcode);
    out.call(Arithmetic.class, "wrap");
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
