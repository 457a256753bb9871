package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.ByteBlocks;

/** PDSS's built-ins on floats. Each is computed in double precision and then rounded to single. */
final class SingleOperations {
  private final Inputs inputs;
  private final ByteBlocks blocks;

  SingleOperations(Machine machine, Inputs inputs) {
    this.inputs = inputs;
    this.blocks = machine.byteBlocks();
  }

  void run(Builtin operation, long[] values) {
    if (operation == Builtin.INTEGER_TO_SINGLE) {
      values[1] = rounded((double) inputs.integer(values[0]));
      return;
    }
    double left = inputs.real(values[0]);
    if (operation == Builtin.SINGLE_TO_INTEGER) {
      values[1] = truncate(left);
    } else if (operation.inputs() == 1) {
      values[1] = rounded(unary(operation, left));
    } else {
      values[2] = rounded(binary(operation, left, inputs.real(values[1])));
    }
  }

  private long rounded(double exact) {
    float single = (float) exact;
    if (Float.isNaN(single)) {
      throw Refusal.because(Fault.FLOATING_POINT_ERROR, "the result is undefined");
    } else if (Float.isInfinite(single)) {
      throw Refusal.because(Fault.FLOATING_POINT_ERROR, "the result does not fit a 32-bit float");
    }
    return blocks.real(single);
  }

  private static long truncate(double value) {
    if ((long) value != (int) value) {
      throw Refusal.because(Fault.INTEGER_OVERFLOW, Arithmetic.OVERFLOW);
    }
    return (long) value;
  }

  private static double binary(Builtin operation, double left, double right) {
    return switch (operation) {
      case SINGLE_ADD -> left + right;
      case SINGLE_SUBTRACT -> left - right;
      case SINGLE_MULTIPLY -> left * right;
      case SINGLE_DIVIDE -> left / right;
      case SINGLE_POW -> StrictMath.pow(left, right);
      case SINGLE_MIN -> Math.min(left, right);
      case SINGLE_MAX -> Math.max(left, right);
      case SINGLE_ATAN2 -> StrictMath.atan2(left, right);
      default -> throw new IllegalArgumentException(operation + " is not binary");
    };
  }

  private static double unary(Builtin operation, double value) {
    return switch (operation) {
      case SINGLE_MINUS -> -value;
      case SINGLE_ABS -> Math.abs(value);
      case SINGLE_FLOOR -> StrictMath.floor(value);
      case SINGLE_SQRT -> StrictMath.sqrt(value);
      case SINGLE_LN -> StrictMath.log(value);
      case SINGLE_LOG -> StrictMath.log10(value);
      case SINGLE_EXP -> StrictMath.exp(value);
      case SINGLE_SIN -> StrictMath.sin(value);
      case SINGLE_COS -> StrictMath.cos(value);
      case SINGLE_TAN -> StrictMath.tan(value);
      case SINGLE_ASIN -> StrictMath.asin(value);
      case SINGLE_ACOS -> StrictMath.acos(value);
      case SINGLE_ATAN -> StrictMath.atan(value);
      case SINGLE_SINH -> StrictMath.sinh(value);
      case SINGLE_COSH -> StrictMath.cosh(value);
      case SINGLE_TANH -> StrictMath.tanh(value);
      default -> throw new IllegalArgumentException(operation + " is not unary");
    };
  }
}
