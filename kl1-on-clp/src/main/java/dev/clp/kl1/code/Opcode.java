package dev.clp.kl1.code;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of KL1-B, after Kimura and Chikayama's paper on the Multiple Reference Bit.
 *
 * <p>An instruction's operands are its inputs, then its outputs, then its exit. In each signature,
 * {@code v} is a register or constant that is read, {@code r} a register that is dereferenced in
 * place or read, {@code w} a register that is written, {@code k} a key, {@code l} a label, {@code
 * e} a label or "defer", {@code c} cases, {@code p} a predicate and {@code b} an operation; {@code
 * *} repeats the letter before it.
 *
 * <p>Before {@code commit} nothing is bound, and an argument register changes only by being
 * dereferenced, so any clause may be abandoned for the next.
 */
public enum Opcode {
  /** Jumps to the case for the register's key, or else to the label. */
  SWITCH_ON_TERM("rcl"),
  /** Goes on if the register is bound. */
  WAIT("rl"),
  /** Goes on if the register holds the given integer or atom. */
  WAIT_CONSTANT("rkl"),
  /** Goes on if the register holds a list cell. */
  WAIT_LIST("rl"),
  /** Goes on if the register holds a functor of the given name and arity. */
  WAIT_FUNCTOR("rkl"),
  /** Goes on if the register holds a vector of the given length. */
  WAIT_VECTOR("rkl"),
  /** Goes on if two terms are equal, waiting at any variable that it meets in them. */
  WAIT_VALUE("vvl"),
  /** Reads the car and cdr of a list cell. They are black if it is. */
  READ_LIST("rww"),
  /** Reads all elements of a functor or vector. They are black if it is. */
  READ_ELEMENTS("rw*"),

  IS_INTEGER("rl"),
  IS_ATOM("rl"),
  IS_ATOMIC("rl"),
  IS_FLOAT("rl"),
  IS_STRING("rl"),
  IS_VECTOR("rl"),

  EQUAL("vvl"),
  NOT_EQUAL("vvl"),
  LESS_THAN("vvl"),
  NOT_LESS_THAN("vvl"),

  ADD(IntegerOperation.ADD),
  SUBTRACT(IntegerOperation.SUBTRACT),
  MULTIPLY(IntegerOperation.MULTIPLY),
  DIVIDE(IntegerOperation.DIVIDE),
  MODULO(IntegerOperation.MODULO),
  /** Runs any other operation. */
  CALL_BUILTIN("bv*w*e"),

  /** Suspends the goal if an earlier clause met an unbound variable, and goes on if none did. */
  OTHERWISE(""),
  /** Suspends the goal on the variables that its clauses met, or fails if there are none. */
  SUSPEND(""),
  /** Chooses the clause. This is what counts as a reduction. */
  COMMIT(""),

  /** Blackens, inside a white structure, the element at an index counted from 0. */
  MARK_ELEMENT("rv"),
  /** Gives up a list cell, if it is white. */
  COLLECT_LIST("r"),
  /** Gives up a functor or vector, if it is white. */
  COLLECT_VECTOR("r"),
  /** Gives up all that is reached from the register through white pointers. */
  COLLECT_VALUE("r"),

  PUT_VALUE("vw"),
  /** Blackens a register and copies it. */
  PUT_MARKED_VALUE("rw"),
  /** Makes a variable that will have at most two references. */
  PUT_VARIABLE("w"),
  /** Makes a variable that may have more. */
  PUT_MARKED_VARIABLE("w"),

  /** Makes a list cell from the two {@code write} instructions that follow. */
  PUT_LIST("w"),
  /** Makes a functor or vector from the {@code write} instructions that follow. */
  PUT_VECTOR("kw"),
  /** As {@code collect_list} and {@code put_list}, but may use the same cell. */
  PUT_REUSED_LIST("rw"),
  /** As {@code collect_vector} and {@code put_vector} of one size, but may use the same block. */
  PUT_REUSED_VECTOR("krw"),
  WRITE_VALUE("v"),
  WRITE_MARKED_VALUE("r"),
  WRITE_VARIABLE("w"),
  WRITE_MARKED_VARIABLE("w"),

  /** Unifies two terms, waking the goals that wait for any variable it binds. */
  UNIFY("vv"),

  /** Pushes a goal, made from the {@code set} instructions that follow, on the ready stack. */
  ENQUEUE("p"),
  SET_VALUE("v"),
  SET_MARKED_VALUE("r"),
  SET_VARIABLE("w"),
  SET_MARKED_VARIABLE("w"),

  /** Ends the clause with a call, whose arguments are in the lowest registers. */
  EXECUTE("p"),
  /** Ends the clause. */
  PROCEED("");

  private final String signature;
  private final @Nullable IntegerOperation operation;

  Opcode(String signature) {
    this.signature = signature;
    this.operation = null;
  }

  Opcode(IntegerOperation operation) {
    this.signature = "vvwe";
    this.operation = operation;
  }

  /** The instruction that runs an operation: its own if it has one, or else the general one. */
  public static Opcode running(Operation operation) {
    for (Opcode opcode : values()) {
      if (opcode.operation == operation) {
        return opcode;
      }
    }
    return CALL_BUILTIN;
  }

  /** The operation that has this instruction to itself, if any. */
  @Nullable IntegerOperation operation() {
    return operation;
  }

  public String signature() {
    return signature;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this supplies an element of the structure or goal that is being made. */
  public boolean isElement() {
    return switch (this) {
      case WRITE_VALUE, WRITE_MARKED_VALUE, WRITE_VARIABLE, WRITE_MARKED_VARIABLE -> true;
      case SET_VALUE, SET_MARKED_VALUE, SET_VARIABLE, SET_MARKED_VARIABLE -> true;
      default -> false;
    };
  }
}
