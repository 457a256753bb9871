package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;

/** Integer arithmetic. KLIC's results wrap round, here at 63 bits; PDSS's must fit 32. */
public final class Arithmetic {
  static final String OVERFLOW =
      "integer overflow; integers have 32 bits in the PDSS dialect, and 63 in the KLIC dialect";

  private static final int MAX_SHIFT = Long.SIZE - 1;

  private Arithmetic() {}

  /** Reduces a 64-bit result to an integer term. */
  public static long wrap(long value) {
    return value << 1 >> 1;
  }

  /** Many processors divide 32 bits much faster than 64. The divisor must not be 0. */
  public static long quotient(long left, long right) {
    return (left | right) >>> 31 == 0 ? (int) left / (int) right : wrap(left / right);
  }

  public static long remainder(long left, long right) {
    return (left | right) >>> 31 == 0 ? (int) left % (int) right : left % right;
  }

  public static long shiftLeft(long value, long count) {
    return wrap(value << Math.min(count, MAX_SHIFT));
  }

  public static long shiftRight(long value, long count) {
    return value >> Math.min(count, MAX_SHIFT);
  }

  /** Whether an operation has a result for this right operand. */
  public static boolean isDefined(Builtin operation, long right) {
    return switch (operation) {
      case DIVIDE, DIVIDE_32, MODULO -> right != 0;
      case SHIFT_LEFT_LOGICAL, SHIFT_RIGHT_LOGICAL -> right >= 0 && right < Integer.SIZE;
      case SHIFT_LEFT, SHIFT_RIGHT -> right >= 0;
      default -> true;
    };
  }

  /** Why an operation has no result for this right operand. */
  static String whyUndefined(long right) {
    if (right == 0) {
      return "division by zero";
    }
    return right < 0 ? "the shift count is negative" : "the shift count must be less than 32";
  }

  static boolean fits32Bits(long value) {
    return value == (int) value;
  }

  /** Whether what {@link #apply} gave is too large for the operation. */
  public static boolean overflows(Builtin operation, long result) {
    return switch (operation) {
      case ADD_32, SUBTRACT_32, MULTIPLY_32, DIVIDE_32, ABS -> !fits32Bits(result);
      default -> false;
    };
  }

  public static long apply(Builtin operation, long left, long right) {
    return switch (operation) {
      case ADD -> wrap(left + right);
      case SUBTRACT -> wrap(left - right);
      case MULTIPLY -> wrap(left * right);
      case DIVIDE -> wrap(left / right);
      case MODULO -> left % right;
      case AND -> left & right;
      case OR -> left | right;
      case EXCLUSIVE_OR -> left ^ right;
      case SHIFT_LEFT -> shiftLeft(left, right);
      case SHIFT_RIGHT -> shiftRight(left, right);
      case ADD_32 -> left + right;
      case SUBTRACT_32 -> left - right;
      case MULTIPLY_32 -> left * right;
      case DIVIDE_32 -> left / right;
      case SHIFT_LEFT_LOGICAL -> (int) (left << right);
      case SHIFT_RIGHT_LOGICAL -> (int) (Integer.toUnsignedLong((int) left) >>> right);
      case ABS -> Math.abs(left);
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
      default -> throw new IllegalArgumentException(operation + " is not arithmetic");
    };
  }
}
