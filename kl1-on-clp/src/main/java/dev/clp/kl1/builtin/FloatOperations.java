package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.writer.Floats;

/**
 * The built-ins on floats. StrictMath gives every machine the same results. PDSS's are computed in
 * double precision too, and then rounded to single.
 */
record FloatOperations(Inputs inputs, ByteBlocks blocks) {

  void run(Builtin operation, long[] values) {
    values[operation.inputs()] =
        switch (operation) {
          case INTEGER_TO_FLOAT -> blocks.real((double) inputs.integer(values[0]));
          case FLOAT_TO_INTEGER -> truncate(inputs.real(values[0]));
          case FLOAT_TO_STRING -> blocks.string(Floats.general(inputs.real(values[0])));
          case INTEGER_TO_SINGLE -> single((double) inputs.integer(values[0]));
          case SINGLE_TO_INTEGER -> truncateTo32Bits(inputs.real(values[0]));
          default -> {
            double left = inputs.real(values[0]);
            double result =
                operation.inputs() == 1
                    ? unary(operation, left)
                    : binary(operation, left, inputs.real(values[1]));
            yield operation.family() == Builtin.Family.SINGLE
                ? single(result)
                : blocks.real(result);
          }
        };
  }

  private long single(double exact) {
    float single = (float) exact;
    if (Float.isNaN(single)) {
      throw Refusal.because(Fault.FLOATING_POINT_ERROR, "the result is undefined");
    } else if (Float.isInfinite(single)) {
      throw Refusal.because(Fault.FLOATING_POINT_ERROR, "the result does not fit a 32-bit float");
    }
    return blocks.real(single);
  }

  private static long truncateTo32Bits(double value) {
    if ((long) value != (int) value) {
      throw Refusal.because(Fault.INTEGER_OVERFLOW, Arithmetic.OVERFLOW);
    }
    return (long) value;
  }

  private static long truncate(double value) {
    Inputs.require(
        !Double.isNaN(value) && Words.isInteger((long) value), "no integer has this value");
    return (long) value;
  }

  private static double binary(Builtin operation, double left, double right) {
    return switch (operation) {
      case FLOAT_ADD, SINGLE_ADD -> left + right;
      case FLOAT_SUBTRACT, SINGLE_SUBTRACT -> left - right;
      case FLOAT_MULTIPLY, SINGLE_MULTIPLY -> left * right;
      case FLOAT_DIVIDE, SINGLE_DIVIDE -> left / right;
      case FLOAT_POW, SINGLE_POW -> StrictMath.pow(left, right);
      case SINGLE_MIN -> Math.min(left, right);
      case SINGLE_MAX -> Math.max(left, right);
      case SINGLE_ATAN2 -> StrictMath.atan2(left, right);
      default -> throw new IllegalArgumentException(operation + " is not binary");
    };
  }

  private static double unary(Builtin operation, double value) {
    return switch (operation) {
      case FLOAT_PLUS -> value;
      case FLOAT_MINUS, SINGLE_MINUS -> -value;
      case SINGLE_ABS -> Math.abs(value);
      case FLOAT_SIN, SINGLE_SIN -> StrictMath.sin(value);
      case FLOAT_COS, SINGLE_COS -> StrictMath.cos(value);
      case FLOAT_TAN, SINGLE_TAN -> StrictMath.tan(value);
      case FLOAT_ASIN, SINGLE_ASIN -> StrictMath.asin(value);
      case FLOAT_ACOS, SINGLE_ACOS -> StrictMath.acos(value);
      case FLOAT_ATAN, SINGLE_ATAN -> StrictMath.atan(value);
      case FLOAT_SINH, SINGLE_SINH -> StrictMath.sinh(value);
      case FLOAT_COSH, SINGLE_COSH -> StrictMath.cosh(value);
      case FLOAT_TANH, SINGLE_TANH -> StrictMath.tanh(value);
      case FLOAT_EXP, SINGLE_EXP -> StrictMath.exp(value);
      case FLOAT_LOG, SINGLE_LN -> StrictMath.log(value);
      case SINGLE_LOG -> StrictMath.log10(value);
      case FLOAT_SQRT, SINGLE_SQRT -> StrictMath.sqrt(value);
      case FLOAT_CEIL -> StrictMath.ceil(value);
      case FLOAT_FLOOR, SINGLE_FLOOR -> StrictMath.floor(value);
      default -> throw new IllegalArgumentException(operation + " is not unary");
    };
  }
}
