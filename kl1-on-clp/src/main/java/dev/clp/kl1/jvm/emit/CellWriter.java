package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.LOR;

import dev.clp.internal.word.Words;
import dev.clp.kl1.jvm.plan.Bits;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Actions;
import dev.clp.kl1.machine.term.Variables;
import net.bytebuddy.jar.asm.Label;

/** Writes the code that makes cells. */
final class CellWriter {
  private final Assembler out;
  private final Target target;
  private final int address;

  private final Counters counters;
  private final boolean reusesLists;

  CellWriter(Assembler out, Counters counters, boolean reusesLists) {
    this.reusesLists = reusesLists;
    this.counters = counters;
    this.out = out;
    this.target = out.target;
    this.address = out.newInt();
  }

  void newVariable(int register) {
    if (target.capabilities.recycles()) {
      newVariableInStore(register);
      return;
    }
    counters.bump(Words.PAIR_WORDS, address);
    out.array("words");
    out.local(ILOAD, address);
    out.call(Variables.class, "initialize");
    storePointer(target.variable, register);
  }

  void newVariableInStore(int register) {
    counters.release();
    out.callWithContext(Actions.class, "newVariable");
    out.store(register);
  }

  static boolean reuses(Step.Build build, boolean reusesLists) {
    return build.dropped() != Step.NO_REGISTER && (build.header() != Step.LIST || reusesLists);
  }

  void build(Step.Build build) {
    if (target.capabilities.recycles()) {
      buildInStore(build);
      return;
    }
    boolean isList = build.header() == Step.LIST;
    int words = build.elements().size() + (isList ? 0 : 1);
    Label done = new Label();
    if (target.capabilities.keepsBit() && reuses(build, reusesLists)) {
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

  /** An old cell is reused only if no pointer but a hole's must be stored in it. */
  private void reuse(Step.Build build, Label done) {
    Label unfit = new Label();
    long pointer = build.header() == Step.LIST ? target.cons : target.block;
    out.jumpOnPrefix(IF_ICMPNE, build.dropped(), Words.white(pointer), unfit);
    out.address(build.dropped(), 0);
    out.local(ISTORE, address);
    if (build.mayStorePointer()) {
      out.local(ILOAD, address);
      out.field("base");
      out.jump(IF_ICMPLT, unfit);
    }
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
    out.add(offset);
  }

  private void storePointer(long blackPointer, int register) {
    out.local(ILOAD, address);
    out.op(I2L);
    out.word(target.capabilities.fresh(blackPointer));
    out.op(LOR);
    out.store(register);
  }
}
