package dev.clp.kl1.emulator;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/**
 * An instruction, decoded and linked. Registers and constants are alike indices into the register
 * file. Only the fields that the opcode needs are set, and only by the loader.
 */
@SuppressWarnings("NullAway.Init") // Checking unset fields would slow every instruction.
final class Op {
  static final int NONE = -1;
  static final int[] NO_REGISTERS = {};

  final Opcode opcode;
  final @Nullable Position position;

  // The first three register or constant operands, in order.
  int first;
  int second;
  int third;

  /** The elements of a structure or goal, the operands of a built-in, or the moves of a call. */
  int[] registers = NO_REGISTERS;

  /** For a structure or goal: the register to put a new white variable in beforehand, or NONE. */
  int newVariable = NONE;

  /** For a structure: the {@code unify} that follows it, to be run without a dispatch. */
  @Nullable Op unification;

  /** The word to compare with, or the header to write. */
  long key;

  /** Whether {@link #first} is an argument, and so the goal's only copy of that reference. */
  boolean ownsFirst;

  /** Whether a built-in is in a body, where it has a {@link #kind} and no {@link #alternative}. */
  boolean defers;

  /** On the last instruction of a clause, 1 if the clause commits. */
  int reductions;

  /** What follows; for a call, the first instruction of the predicate. */
  Op next;

  /** Where a test goes if it does not succeed. */
  Op alternative;

  SwitchTable cases;
  Builtin builtin;

  /** The kind of goal to call, enqueue or suspend. */
  GoalKind kind;

  Op(Opcode opcode, @Nullable Position position) {
    this.opcode = opcode;
    this.position = position;
  }
}
