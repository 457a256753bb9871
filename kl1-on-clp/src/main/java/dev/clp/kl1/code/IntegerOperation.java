package dev.clp.kl1.code;

import static dev.clp.kl1.code.IntegerOperation.Domain.ALL;
import static dev.clp.kl1.code.IntegerOperation.Domain.BELOW_32;
import static dev.clp.kl1.code.IntegerOperation.Domain.NOT_NEGATIVE;
import static dev.clp.kl1.code.IntegerOperation.Domain.NOT_ZERO;
import static dev.clp.kl1.code.IntegerOperation.Form.binary;
import static dev.clp.kl1.code.IntegerOperation.Form.unary;
import static dev.clp.kl1.code.IntegerOperation.Form.withLeft;
import static dev.clp.kl1.code.IntegerOperation.Overflow.NONE;
import static dev.clp.kl1.code.IntegerOperation.Overflow.REFUSED;
import static dev.clp.kl1.code.IntegerOperation.Overflow.WRAPS;
import static dev.clp.kl1.code.IntegerOperation.Width.ANY;
import static dev.clp.kl1.code.IntegerOperation.Width.BITS_32;
import static dev.clp.kl1.code.IntegerOperation.Width.BITS_63;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of operations from integers to an integer. The compiler and both engines read it, so a
 * new operation needs only a row here and its case in {@link #apply}.
 *
 * <p>A row gives the width of the integers that it is for, the right operands for which it has a
 * result, what happens to a result that is too large, its {@linkplain #jvmCode JVM code}, and the
 * ways to write it. Integers of another width are another {@link Width} with rows of its own. The
 * compiler picks the rows, so no engine asks which width a program has.
 */
public enum IntegerOperation implements Operation {
  ADD(BITS_63, ALL, WRAPS, "LADD", binary("+", "add"), withLeft(0, "+", "plus")),
  SUBTRACT(BITS_63, ALL, WRAPS, "LSUB", binary("-", "subtract"), withLeft(0, "-", "minus")),
  MULTIPLY(BITS_63, ALL, WRAPS, "LMUL", binary("*", "multiply")),
  DIVIDE(BITS_63, NOT_ZERO, WRAPS, "divide", binary("/", "divide")),
  SHIFT_LEFT(BITS_63, NOT_NEGATIVE, WRAPS, "shiftLeft", binary("<<", "shift_left")),
  SHIFT_RIGHT(BITS_63, NOT_NEGATIVE, NONE, "shiftRight", binary(">>", "shift_right")),

  MODULO(ANY, NOT_ZERO, NONE, "modulo", binary("mod", "modulo")),
  AND(ANY, ALL, NONE, "LAND", binary("/\\", "and")),
  OR(ANY, ALL, NONE, "LOR", binary("\\/", "or")),
  EXCLUSIVE_OR(
      ANY, ALL, NONE, "LXOR", binary("xor", "exclusive_or"), withLeft(-1, "\\", "complement")),

  ADD_32(BITS_32, ALL, REFUSED, "LADD", binary("+", "add"), withLeft(0, "+", null)),
  SUBTRACT_32(BITS_32, ALL, REFUSED, "LSUB", binary("-", "subtract"), withLeft(0, "-", "minus")),
  MULTIPLY_32(BITS_32, ALL, REFUSED, "LMUL", binary("*", "multiply")),
  DIVIDE_32(BITS_32, NOT_ZERO, REFUSED, "LDIV", binary("/", "divide")),
  SHIFT_LEFT_LOGICAL(BITS_32, BELOW_32, NONE, null, binary("<<", "shift_left")),
  SHIFT_RIGHT_LOGICAL(BITS_32, BELOW_32, NONE, null, binary(">>", "shift_right")),
  ABS(BITS_32, ALL, REFUSED, null, unary("abs", "abs")),
  MIN(BITS_32, ALL, NONE, null, binary("min", "min")),
  MAX(BITS_32, ALL, NONE, null, binary("max", "max"));

  /**
   * The result for a right operand in the {@link #domain}, which may yet {@linkplain #overflows
   * overflow}. An operation with one input gets it as both operands.
   */
  public long apply(long left, long right) {
    return switch (this) {
      case ADD -> add(left, right);
      case SUBTRACT -> subtract(left, right);
      case MULTIPLY -> multiply(left, right);
      case DIVIDE -> divide(left, right);
      case SHIFT_LEFT -> shiftLeft(left, right);
      case SHIFT_RIGHT -> shiftRight(left, right);
      case MODULO -> modulo(left, right);
      case AND -> left & right;
      case OR -> left | right;
      case EXCLUSIVE_OR -> left ^ right;
      case ADD_32 -> left + right;
      case SUBTRACT_32 -> left - right;
      case MULTIPLY_32 -> left * right;
      case DIVIDE_32 -> left / right;
      case SHIFT_LEFT_LOGICAL -> (int) (left << right);
      case SHIFT_RIGHT_LOGICAL -> (int) (Integer.toUnsignedLong((int) left) >>> right);
      case ABS -> Math.abs(left);
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
    };
  }

  // The engines call these directly, so that HotSpot can inline them without the switch.

  public static long add(long left, long right) {
    return wrap(left + right);
  }

  public static long subtract(long left, long right) {
    return wrap(left - right);
  }

  public static long multiply(long left, long right) {
    return wrap(left * right);
  }

  /** Many processors divide 32 bits much faster than 64. */
  public static long divide(long left, long right) {
    return (left | right) >>> 31 == 0 ? (int) left / (int) right : wrap(left / right);
  }

  public static long modulo(long left, long right) {
    return (left | right) >>> 31 == 0 ? (int) left % (int) right : left % right;
  }

  public static long shiftLeft(long value, long count) {
    return wrap(value << Math.min(count, Long.SIZE - 1));
  }

  public static long shiftRight(long value, long count) {
    return value >> Math.min(count, Long.SIZE - 1);
  }

  /** Reduces a result of 64 bits to 63. */
  public static long wrap(long value) {
    return value << 1 >> 1;
  }

  /** How many bits a program's integers have. */
  public enum Width {
    BITS_63,
    BITS_32,
    /** Marks a row that serves every width. */
    ANY
  }

  /** The right operands for which an operation has a result. */
  public enum Domain {
    ALL,
    NOT_ZERO,
    NOT_NEGATIVE,
    /** From 0 to 31. */
    BELOW_32;

    public boolean contains(long right) {
      return this == ALL
          || (this == NOT_ZERO ? right != 0 : right >= 0 && (this != BELOW_32 || right < 32));
    }

    /** Why a right operand is not in this domain. */
    public String objectionTo(long right) {
      if (this == NOT_ZERO) {
        return "division by zero";
      }
      return right < 0 ? "the shift count is negative" : "the shift count must be less than 32";
    }
  }

  /** What happens to a result that is too large. */
  public enum Overflow {
    /** No result is. */
    NONE,
    /** It wraps round at 63 bits. */
    WRAPS,
    /** Beyond 32 bits it fails a guard, and is an exception in a body. */
    REFUSED
  }

  /**
   * A way to write an operation.
   *
   * @param operator its name in expressions, as the {@code +} of {@code Z := X + Y}
   * @param goal its name as a goal, if it has one, as the {@code add} of {@code add(X, Y, Z)}
   * @param left the left operand, if that is not written
   */
  public record Form(String operator, int operands, @Nullable String goal, @Nullable Long left) {
    static Form binary(String operator, String goal) {
      return new Form(operator, 2, goal, null);
    }

    static Form unary(String operator, String goal) {
      return new Form(operator, 1, goal, null);
    }

    static Form withLeft(long left, String operator, @Nullable String goal) {
      return new Form(operator, 1, goal, left);
    }
  }

  private final Width width;
  private final Domain domain;
  private final Overflow overflow;
  private final @Nullable String jvmCode;
  private final int inputs;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<Form> forms;

  IntegerOperation(
      Width width, Domain domain, Overflow overflow, @Nullable String jvmCode, Form... forms) {
    this.width = width;
    this.domain = domain;
    this.overflow = overflow;
    this.jvmCode = jvmCode;
    this.inputs = forms[0].operands();
    this.forms = List.of(forms);
  }

  public boolean isFor(Width integers) {
    return width == ANY || width == integers;
  }

  public Domain domain() {
    return domain;
  }

  public Overflow overflow() {
    return overflow;
  }

  /** Whether what {@link #apply} gave must be refused as too large. */
  public boolean overflows(long result) {
    return overflow == REFUSED && result != (int) result;
  }

  /** Whether there is a result for any two integers. */
  public boolean isTotal() {
    return overflow != REFUSED && domain == ALL;
  }

  /** Whether there is a result for any left operand beside this right one. */
  public boolean isTotal(long right) {
    return overflow != REFUSED && domain.contains(right);
  }

  /**
   * What compiled code does with two operands: a JVM instruction, in capitals, or else a call of
   * the static method of this class that has that name. Without either, it calls the machine as for
   * any other built-in.
   */
  public @Nullable String jvmCode() {
    return jvmCode;
  }

  /** The operation as a row that has {@link #jvmCode}, or null if it is not one. */
  public static @Nullable IntegerOperation ifInlined(@Nullable Operation operation) {
    return operation instanceof IntegerOperation row && row.jvmCode != null ? row : null;
  }

  /** The ways to write it. The first has all its inputs as operands. */
  public List<Form> forms() {
    return forms;
  }

  @Override
  public int inputs() {
    return inputs;
  }

  @Override
  public int outputs() {
    return 1;
  }
}
