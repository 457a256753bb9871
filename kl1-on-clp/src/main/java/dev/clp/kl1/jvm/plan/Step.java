package dev.clp.kl1.jvm.plan;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Instruction;
import java.util.List;

/** One thing that a compiled body does. Its registers follow those of the procedure. */
public sealed interface Step {
  int NO_REGISTER = -1;

  /** Stands for the header that a list cell does not have. */
  long LIST = 0;

  /** A register or, without one, a constant. */
  record Source(int register, long constant, boolean blackens, boolean isInteger) {
    /** An element that the next round of a loop will fill. */
    public static final Source HOLE = new Source(NO_REGISTER - 1, 0, false, false);

    public static Source ofRegister(int register) {
      return new Source(register, 0, false, false);
    }

    public static Source ofConstant(long word) {
      return new Source(NO_REGISTER, word, false, Words.isInteger(word));
    }

    public boolean isConstant() {
      return register == NO_REGISTER;
    }

    public boolean isHole() {
      return register == HOLE.register;
    }
  }

  /** A mark or collect instruction. */
  record Upkeep(Instruction instruction) implements Step {}

  record NewVariable(int target) implements Step {}

  /**
   * Makes a list cell or a block.
   *
   * @param dropped the register of a cell that it may take over, or none
   * @param keptElements those that already stand in that cell, a bit for each
   */
  record Build(int target, long header, List<Source> elements, int dropped, long keptElements)
      implements Step {
    public Build(int target, long header, List<Source> elements) {
      this(target, header, elements, NO_REGISTER, 0);
    }

    /** Whether reusing the cell may store a dynamic pointer in it, other than in a hole. */
    public boolean mayStorePointer() {
      for (int i = 0; i < elements.size(); i++) {
        Source element = elements.get(i);
        if (!Bits.has(keptElements, i) && element.register() >= 0 && !element.isInteger()) {
          return true;
        }
      }
      return false;
    }
  }

  record Unify(Source left, Source right, Instruction instruction) implements Step {}

  /**
   * A built-in, whose outputs go to consecutive registers.
   *
   * @param borrows whether it must blacken its first input's register if it cannot finish at once
   */
  record Operate(Instruction instruction, List<Source> inputs, int firstTarget, boolean borrows)
      implements Step {}

  /** Keeps the remaining goals from starting before a postponed built-in has met this operand. */
  record StopUnlessInteger(int register) implements Step {}

  /** A call, whose outputs go to consecutive registers. Only a direct one has any. */
  record Call(Variant callee, List<Source> inputs, int firstTarget, boolean isDirect)
      implements Step {}

  /**
   * Where the next round of a loop puts an output that this round has begun.
   *
   * @param output its index among the outputs
   * @param root this round's part of the output
   * @param cell the register of the structure with the hole, and the hole's offset in it
   */
  record Hole(int output, Source root, int cell, int offset) {}

  /** Ends the body with a jump to the method's start. */
  record Loop(List<Source> inputs, List<Hole> holes) implements Step {}

  /** Ends the body. */
  record Return(List<Source> outputs) implements Step {}
}
