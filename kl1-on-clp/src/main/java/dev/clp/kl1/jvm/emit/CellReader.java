package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.IOR;
import static net.bytebuddy.jar.asm.Opcodes.LADD;
import static net.bytebuddy.jar.asm.Opcodes.LALOAD;
import static net.bytebuddy.jar.asm.Opcodes.LSUB;

import dev.clp.internal.word.Words;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Matching;
import dev.clp.kl1.machine.term.Versions;
import java.util.BitSet;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/**
 * Writes the code that takes cells apart. A quick method reads only dynamic ones.
 *
 * @param giveUp where a quick method goes with a static cell; null for a general method
 */
record CellReader(Assembler out, @Nullable Label giveUp, boolean guessesTails) {
  /** Where the reading of a white and of a black list cell begins. */
  record Entries(Label white, Label black) {
    Entries() {
      this(new Label(), new Label());
    }
  }

  /** Jumps straight to the reading if a register holds a dynamic list cell. */
  void jumpIfList(int register, Entries entries) {
    if (out.target.capabilities.keepsBit() && !out.target.capabilities.recycles()) {
      out.jumpOnPrefix(IF_ICMPEQ, register, Words.white(out.target.cons), entries.white());
    }
    if (!out.target.capabilities.recycles()) {
      out.jumpOnPrefix(IF_ICMPEQ, register, out.target.cons, entries.black());
    }
  }

  /**
   * Reads a list's head and tail into registers.
   *
   * @param coloured the elements that must be black if the list is
   */
  void readList(int list, int[] elements, BitSet coloured, Entries entries) {
    Label done = new Label();
    jumpIfList(list, entries);
    if (giveUp == null) {
      out.noteSlowPath();
      for (int i = 0; i < elements.length; i++) {
        out.callWithContext(Matching.class, i == 0 ? "head" : "tail", list);
        out.store(elements[i]);
      }
    }
    if (out.target.capabilities.recycles()) {
      return;
    }
    out.jump(GOTO, giveUp == null ? done : giveUp);
    out.place(entries.black());
    load(list, 0, elements);
    for (int i = coloured.nextSetBit(0); i >= 0; i = coloured.nextSetBit(i + 1)) {
      out.blackenInPlace(elements[i]);
    }
    if (out.target.capabilities.keepsBit()) {
      out.jump(GOTO, done);
      out.place(entries.white());
      load(list, 0, elements);
      if (guessesTails) {
        guessTail(list, elements[1]);
      }
    }
    out.place(done);
  }

  /** As {@link #readList}, for a block whose header has been tested. */
  void readElements(int block, int[] elements, BitSet coloured) {
    boolean isPlain =
        !out.target.capabilities.recycles() && elements.length <= Versions.MAX_PLAIN_ELEMENTS;
    Label dynamic = new Label();
    Label done = new Label();
    if (!isPlain || giveUp == null) {
      if (isPlain) {
        jumpIfDynamicBlock(block, dynamic);
      }
      for (int i = 0; i < elements.length; i++) {
        out.context();
        out.load(block);
        out.number(i);
        out.call(Matching.class, "element");
        out.store(elements[i]);
      }
      out.jump(GOTO, done);
    }
    if (isPlain) {
      out.place(dynamic);
      load(block, 1, elements);
      blackenUnlessWhite(block, elements, coloured, done);
    }
    out.place(done);
  }

  /** Pushes the header of a term block, or jumps for any other term. */
  void header(int register, boolean mayBeVersion, Label other) {
    Label dynamic = new Label();
    Label done = new Label();
    if (giveUp != null || !mayBeVersion) {
      jumpIfDynamicBlock(register, dynamic);
    }
    out.jumpOnShape(IF_ICMPNE, register, out.target.block, other);
    if (giveUp != null) {
      out.jump(GOTO, giveUp);
    } else if (!mayBeVersion) {
      out.callWithContext(Matching.class, "header", register);
      out.jump(GOTO, done);
    }
    out.place(dynamic);
    if (mayBeVersion) {
      out.callWithContext(Matching.class, "header", register);
    } else {
      out.prepareWord(register, 0);
      out.op(LALOAD);
    }
    out.place(done);
  }

  /**
   * A list that a loop has made lies in consecutive cells. Computing the tail where that is so
   * changes no value, but lets the processor start on the next cell before this one is loaded.
   */
  private void guessTail(int list, int tail) {
    Label elsewhere = new Label();
    out.load(tail);
    out.load(list);
    out.op(LSUB);
    out.jumpOnComparison(IFNE, Words.PAIR_WORDS, elsewhere);
    out.load(list);
    out.word(Words.PAIR_WORDS);
    out.op(LADD);
    out.store(tail);
    Label done = new Label();
    out.jump(GOTO, done);
    // Without a store here, HotSpot may choose by a conditional move, which waits for the load.
    out.place(elsewhere);
    out.storeElement("values", 0, Source.ofRegister(tail));
    out.place(done);
  }

  private void jumpIfDynamicBlock(int register, Label label) {
    out.load(register);
    out.call(Words.class, "prefix");
    out.number(Words.prefix(Words.white(0)));
    out.op(IOR);
    out.number(Words.prefix(Words.white(out.target.block)));
    out.jump(IF_ICMPEQ, label);
  }

  private void blackenUnlessWhite(int block, int[] elements, BitSet coloured, Label done) {
    if (!out.target.capabilities.keepsBit() || coloured.isEmpty()) {
      return;
    }
    out.jumpOnWhite(IFNE, block, done);
    for (int i = coloured.nextSetBit(0); i >= 0; i = coloured.nextSetBit(i + 1)) {
      out.load(elements[i]);
      out.blacken();
      out.store(elements[i]);
    }
  }

  private void load(int structure, int firstOffset, int[] elements) {
    for (int i = elements.length - 1; i >= 0; i--) {
      out.prepareWord(structure, firstOffset + i);
      out.op(LALOAD);
      out.store(elements[i]);
    }
  }
}
