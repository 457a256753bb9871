package dev.clp.kl1.builtin;

import dev.clp.kl1.code.Builtin;

/** Integer arithmetic. Results wrap round, as in KLIC, here at 63 bits. */
public final class Arithmetic {
  private static final int MAX_SHIFT = Long.SIZE - 1;

  private Arithmetic() {}

  /** Reduces a 64-bit result to an integer term. */
  public static long wrap(long value) {
    return value << 1 >> 1;
  }

  public static long shiftLeft(long value, long count) {
    return wrap(value << Math.min(count, MAX_SHIFT));
  }

  public static long shiftRight(long value, long count) {
    return value >> Math.min(count, MAX_SHIFT);
  }

  /** Whether an operation has a result for this right operand. */
  static boolean isDefined(Builtin operation, long right) {
    return switch (operation) {
      case DIVIDE, MODULO -> right != 0;
      case SHIFT_LEFT, SHIFT_RIGHT -> right >= 0;
      default -> true;
    };
  }

  static long apply(Builtin operation, long left, long right) {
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
      default -> throw new IllegalArgumentException(operation + " is not arithmetic");
    };
  }
}
