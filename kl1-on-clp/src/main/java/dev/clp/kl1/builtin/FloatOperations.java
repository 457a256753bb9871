package dev.clp.kl1.builtin;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.writer.Floats;

/** The built-ins on floats. StrictMath gives every machine the same results. */
final class FloatOperations {
  private final Inputs inputs;
  private final ByteBlocks blocks;

  FloatOperations(Machine machine, Inputs inputs) {
    this.inputs = inputs;
    this.blocks = machine.byteBlocks();
  }

  void run(Builtin operation, long[] values) {
    values[operation.inputs()] =
        switch (operation) {
          case INTEGER_TO_FLOAT -> blocks.real((double) inputs.integer(values[0]));
          case FLOAT_TO_INTEGER -> truncate(inputs.real(values[0]));
          case FLOAT_TO_STRING -> blocks.string(Floats.general(inputs.real(values[0])));
          default -> {
            double left = inputs.real(values[0]);
            yield blocks.real(
                operation.inputs() == 1
                    ? unary(operation, left)
                    : binary(operation, left, inputs.real(values[1])));
          }
        };
  }

  private static long truncate(double value) {
    Inputs.require(
        !Double.isNaN(value) && Words.isInteger((long) value), "no integer has this value");
    return (long) value;
  }

  private static double binary(Builtin operation, double left, double right) {
    return switch (operation) {
      case FLOAT_ADD -> left + right;
      case FLOAT_SUBTRACT -> left - right;
      case FLOAT_MULTIPLY -> left * right;
      case FLOAT_DIVIDE -> left / right;
      case FLOAT_POW -> StrictMath.pow(left, right);
      default -> throw new IllegalArgumentException(operation + " is not binary");
    };
  }

  private static double unary(Builtin operation, double value) {
    return switch (operation) {
      case FLOAT_PLUS -> value;
      case FLOAT_MINUS -> -value;
      case FLOAT_SIN -> StrictMath.sin(value);
      case FLOAT_COS -> StrictMath.cos(value);
      case FLOAT_TAN -> StrictMath.tan(value);
      case FLOAT_ASIN -> StrictMath.asin(value);
      case FLOAT_ACOS -> StrictMath.acos(value);
      case FLOAT_ATAN -> StrictMath.atan(value);
      case FLOAT_SINH -> StrictMath.sinh(value);
      case FLOAT_COSH -> StrictMath.cosh(value);
      case FLOAT_TANH -> StrictMath.tanh(value);
      case FLOAT_EXP -> StrictMath.exp(value);
      case FLOAT_LOG -> StrictMath.log(value);
      case FLOAT_SQRT -> StrictMath.sqrt(value);
      case FLOAT_CEIL -> StrictMath.ceil(value);
      case FLOAT_FLOOR -> StrictMath.floor(value);
      default -> throw new IllegalArgumentException(operation + " is not unary");
    };
  }
}
