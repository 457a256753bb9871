package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.LALOAD;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.LOR;

import dev.clp.internal.word.Words;
import dev.clp.kl1.jvm.plan.Bits;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Actions;
import dev.clp.kl1.jvm.runtime.Matching;
import dev.clp.kl1.machine.RawCells;
import java.util.BitSet;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/** Writes the code that reads and makes cells. */
final class CellWriter {
  private final Assembler out;
  private final Target target;
  private final int address;

  private final Counters counters;
  private final boolean reusesLists;

  /** Where the reading of a white and of a black cell begins. */
  record Readers(Label white, Label black) {
    Readers() {
      this(new Label(), new Label());
    }
  }

  CellWriter(Assembler out, Counters counters, boolean reusesLists) {
    this.reusesLists = reusesLists;
    this.counters = counters;
    this.out = out;
    this.target = out.target;
    this.address = out.newInt();
  }

  /** Jumps straight to a reader if a register holds a dynamic list cell. */
  void jumpIfList(int register, Readers readers) {
    if (target.keepsBit && !target.recycles) {
      out.jumpOnPrefix(IF_ICMPEQ, register, Words.white(target.cons), readers.white());
    }
    if (!target.recycles) {
      out.jumpOnPrefix(IF_ICMPEQ, register, target.cons, readers.black());
    }
  }

  /**
   * Reads a list's head and tail, or a block's elements, into registers.
   *
   * @param coloured the elements that must be black if the structure is
   */
  void read(int structure, boolean isList, int[] elements, BitSet coloured, Readers readers) {
    Label done = new Label();
    if (!target.recycles && elements.length <= RawCells.MAX_PLAIN_ELEMENTS) {
      long black = isList ? target.cons : target.block;
      if (target.keepsBit) {
        readDynamic(structure, Words.white(black), elements, new BitSet(), readers.white(), done);
      }
      readDynamic(structure, black, elements, coloured, readers.black(), done);
    }
    for (int i = 0; i < elements.length; i++) {
      out.context();
      out.load(structure);
      if (!isList) {
        out.number(i);
      }
      out.call(Matching.class, isList ? List.of("head", "tail").get(i) : "element");
      out.store(elements[i]);
    }
    out.place(done);
  }

  /** Pushes the header of a term block, or jumps for any other term. */
  void header(int register, boolean mayBeVersion, Label other) {
    Label done = new Label();
    if (!mayBeVersion) {
      Label elsewhere = new Label();
      out.load(register);
      out.call(Words.class, "white");
      out.call(Words.class, "prefix");
      out.number(Words.prefix(Words.white(target.block)));
      out.jump(IF_ICMPNE, elsewhere);
      out.prepareWord(register, 0);
      out.op(LALOAD);
      out.jump(GOTO, done);
      out.place(elsewhere);
    }
    out.jumpOnShape(IF_ICMPNE, register, target.block, other);
    out.context();
    out.load(register);
    out.call(Matching.class, "header");
    out.place(done);
  }

  void newVariable(int register) {
    if (target.recycles) {
      newVariableInStore(register);
      return;
    }
    counters.bump(Words.PAIR_WORDS, address);
    out.array("words");
    out.local(ILOAD, address);
    out.call(RawCells.class, "initializeVariable");
    storePointer(target.variable, register);
  }

  void newVariableInStore(int register) {
    counters.release();
    out.context();
    out.call(Actions.class, "newVariable");
    out.store(register);
  }

  void build(Step.Build build) {
    if (target.recycles) {
      buildInStore(build);
      return;
    }
    boolean isList = build.header() == Step.LIST;
    int words = build.elements().size() + (isList ? 0 : 1);
    Label done = new Label();
    if (target.keepsBit && build.dropped() != Step.NO_REGISTER && (!isList || reusesLists)) {
      reuse(build, done);
    }
    counters.bump(words, address);
    fill(build, 0);
    storePointer(isList ? target.cons : target.block, build.target());
    out.place(done);
  }

  void buildInStore(Step.Build build) {
    counters.release();
    out.context();
    if (build.dropped() == Step.NO_REGISTER) {
      out.word(0);
    } else {
      out.load(build.dropped());
    }
    if (build.header() == Step.LIST) {
      out.load(build.elements().get(0));
      out.load(build.elements().get(1));
      out.call(Actions.class, "cons");
      out.store(build.target());
      return;
    }
    out.word(build.header());
    out.call(Actions.class, "newBlock");
    out.store(build.target());
    out.address(build.target(), 0);
    out.local(ISTORE, address);
    fill(build, 0);
  }

  /** The last word is read first, so that one bounds check serves for all. */
  private void readDynamic(
      int structure, long pointer, int[] elements, BitSet blackened, Label start, Label done) {
    Label elsewhere = new Label();
    out.jumpOnPrefix(IF_ICMPNE, structure, pointer, elsewhere);
    out.place(start);
    for (int i = elements.length - 1; i >= 0; i--) {
      out.prepareWord(structure, Words.isCons(pointer) ? i : i + 1);
      out.op(LALOAD);
      out.store(elements[i]);
      if (blackened.get(i)) {
        out.blackenInPlace(elements[i]);
      }
    }
    out.jump(GOTO, done);
    out.place(elsewhere);
  }

  /** An old cell is not reused, since each store into it would become a future reference. */
  private void reuse(Step.Build build, Label done) {
    Label unfit = new Label();
    long pointer = build.header() == Step.LIST ? target.cons : target.block;
    out.jumpOnPrefix(IF_ICMPNE, build.dropped(), Words.white(pointer), unfit);
    out.address(build.dropped(), 0);
    out.op(DUP);
    out.local(ISTORE, address);
    out.field("base");
    out.jump(IF_ICMPLT, unfit);
    fill(build, build.keptElements());
    out.load(build.dropped());
    out.store(build.target());
    out.jump(GOTO, done);
    out.place(unfit);
  }

  private void fill(Step.Build build, long keptElements) {
    int firstOffset = build.header() == Step.LIST ? 0 : 1;
    for (int i = build.elements().size() - 1; i >= 0; i--) {
      Source element = build.elements().get(i);
      // A failure leaves a hole in garbage, which only the verifier of the stress mode reads.
      if (!Bits.has(keptElements, i) && (!element.isHole() || target.isStressed)) {
        prepareWord(firstOffset + i);
        out.load(element.isHole() ? Source.ofConstant(0) : element);
        out.op(LASTORE);
      }
    }
    if (firstOffset > 0) {
      prepareWord(0);
      out.word(build.header());
      out.op(LASTORE);
    }
  }

  private void prepareWord(int offset) {
    out.array("words");
    out.local(ILOAD, address);
    if (offset != 0) {
      out.number(offset);
      out.op(IADD);
    }
  }

  private void storePointer(long blackPointer, int register) {
    out.local(ILOAD, address);
    out.op(I2L);
    out.word(target.fresh(blackPointer));
    out.op(LOR);
    out.store(register);
  }
}
