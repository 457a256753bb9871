package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Builtin;

/** The built-ins from two integers to one that compiled code does itself. */
public final class IntegerOperations {
  private IntegerOperations() {}

  public static boolean includes(Builtin builtin) {
    return switch (builtin) {
      case DIVIDE, MODULO, SHIFT_LEFT, SHIFT_RIGHT -> true;
      default -> isTotal(builtin) || has32Bits(builtin);
    };
  }

  /** Whether a result is refused unless it fits 32 bits. */
  public static boolean has32Bits(Builtin builtin) {
    return switch (builtin) {
      case ADD_32, SUBTRACT_32, MULTIPLY_32, DIVIDE_32 -> true;
      default -> false;
    };
  }

  /** Whether there is a result for any two integers. */
  public static boolean isTotal(Builtin builtin) {
    return switch (builtin) {
      case ADD, SUBTRACT, MULTIPLY, AND, OR, EXCLUSIVE_OR -> true;
      default -> false;
    };
  }

  /** Whether there is a result for any left operand beside this right one. */
  public static boolean isTotal(Builtin builtin, long right) {
    return switch (builtin) {
      case DIVIDE, MODULO -> right != 0;
      case SHIFT_LEFT, SHIFT_RIGHT -> right >= 0;
      default -> isTotal(builtin);
    };
  }
}
