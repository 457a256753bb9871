package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPLT;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.LLOAD;
import static net.bytebuddy.jar.asm.Opcodes.LRETURN;
import static net.bytebuddy.jar.asm.Opcodes.LSTORE;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Actions;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Part;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/**
 * Writes the ways out of a method, and keeps its outputs.
 *
 * <p>An output that a loop builds piece by piece has a root and a hole: the address of the word
 * that the next piece goes into, or -1 before the first. Nothing else can reach the root until the
 * method returns it, and every way out fills the hole first.
 */
final class Exits {
  private static final int NO_HOLE = -1;

  /** The fuel or the stack is used up, or a quick method has met something unusual. */
  final Label giveUp = new Label();

  final Label backToQuickMethod = new Label();

  /** No clause can be chosen now. */
  final Label suspend = new Label();

  final Label leaveToEmulator = new Label();

  /**
   * Starts the guards again once an argument has been dereferenced. If that rare path rejoined the
   * guard instead, HotSpot would spill the registers of the whole loop for it.
   */
  final Label retry = new Label();

  /** Where a loop jumps to. */
  final Label nextRound = new Label();

  private final Label exit = new Label();
  private final Assembler out;
  private final Outline method;
  private final Variant variant;

  // Slots, by output.
  private final int[] values;
  private final int[] roots;
  private final int[] holes;

  private final Counters counters;

  Exits(Assembler out, Outline method, Counters counters) {
    this.out = out;
    this.method = method;
    this.counters = counters;
    this.variant = method.variant;
    this.values = new int[variant.outputCount()];
    this.roots = new int[values.length];
    this.holes = new int[values.length];
    for (int output = 0; output < values.length; output++) {
      values[output] = out.newLong();
      roots[output] = method.outputsWithHoles.get(output) ? out.newLong() : 0;
      holes[output] = method.outputsWithHoles.get(output) ? out.newInt() : 0;
    }
  }

  void writeProlog() {
    for (int output = 0; output < values.length; output++) {
      if (method.outputsWithHoles.get(output)) {
        out.word(0);
        out.local(LSTORE, roots[output]);
        out.number(NO_HOLE);
        out.local(ISTORE, holes[output]);
      }
    }
  }

  void returnOutputs(List<Source> outputs) {
    for (int output = 0; output < values.length; output++) {
      out.load(outputs.get(output));
      out.local(LSTORE, values[output]);
    }
    counters.release();
    out.jump(GOTO, exit);
  }

  void moveHole(Step.Hole hole) {
    out.load(hole.root());
    out.local(LSTORE, values[hole.output()]);
    fillHole(hole.output());
    out.address(hole.cell(), hole.offset());
    out.local(ISTORE, holes[hole.output()]);
  }

  /** Leaves a part's state in the context for the next. */
  void saveArguments() {
    counters.returnFuel();
    counters.release();
    for (int argument = 0; argument < variant.predicate().arity(); argument++) {
      out.storeElement("arguments", argument, Source.ofRegister(argument));
    }
  }

  /** A quick method has only the one way out for a goal that it does not reduce. */
  void writeEpilog() {
    int frameBytes = 2 * method.frameBytes;
    if (method.unit.isFallback()) {
      writeCallOfQuickMethod(frameBytes);
    }
    Label depart = new Label();
    if (method.quickFlow != null) {
      out.place(suspend);
      out.place(leaveToEmulator);
    } else {
      writeDeparture(suspend, Context.SUSPEND, depart);
      writeDeparture(leaveToEmulator, Context.LEAVE_TO_EMULATOR, depart);
    }
    out.place(giveUp);
    out.context();
    out.stackBytes();
    out.number(frameBytes);
    out.call(Context.class, "remainingStack");
    out.place(depart);
    counters.returnFuel();
    counters.release();
    out.loadInputs(variant);
    String owner = out.target.classOf(new Unit(variant, method.unit.part(), false));
    out.code.visitMethodInsn(
        INVOKESTATIC, owner, DepartureWriter.METHOD, Assembler.departureOf(variant), false);
    takeOutputs(0);
    out.place(exit);
    writeReturn();
  }

  private void writeCallOfQuickMethod(int frameBytes) {
    out.place(backToQuickMethod);
    counters.assumeInLocals();
    counters.release();
    out.context();
    out.stackBytesBelow(frameBytes);
    out.loadInputs(variant);
    out.call(variant);
    out.local(LSTORE, values[0]);
    takeOutputs(1);
    out.jump(GOTO, exit);
  }

  private void takeOutputs(int first) {
    for (int output = first; output < values.length; output++) {
      out.loadElement("outputs", output);
      out.local(LSTORE, values[output]);
    }
  }

  private void writeDeparture(Label start, int departure, Label depart) {
    out.place(start);
    out.context();
    out.number(departure);
    out.jump(GOTO, depart);
  }

  private void writeReturn() {
    for (int output = values.length - 1; output >= 0; output--) {
      boolean hasHole = method.outputsWithHoles.get(output);
      if (hasHole) {
        fillHole(output);
      }
      if (output > 0) {
        out.prepareElement("outputs", output);
      }
      out.local(LLOAD, hasHole ? roots[output] : values[output]);
      out.op(output > 0 ? LASTORE : LRETURN);
    }
    if (method.isPart) {
      out.number(Part.DONE);
      out.op(IRETURN);
    } else if (values.length == 0) {
      out.op(RETURN);
    }
  }

  private void fillHole(int output) {
    Label isNotYoung = new Label();
    Label isFirst = new Label();
    Label done = new Label();
    out.local(ILOAD, holes[output]);
    if (method.reusesOldCells) {
      out.field("base");
      out.jump(IF_ICMPLT, isNotYoung);
    } else {
      out.jump(IFLT, isFirst);
    }
    out.array("words");
    out.local(ILOAD, holes[output]);
    out.local(LLOAD, values[output]);
    out.op(LASTORE);
    out.jump(GOTO, done);
    if (method.reusesOldCells) {
      out.place(isNotYoung);
      out.local(ILOAD, holes[output]);
      out.jump(IFLT, isFirst);
      out.context();
      out.local(ILOAD, holes[output]);
      out.local(LLOAD, values[output]);
      out.call(Actions.class, "fillOldHole");
      out.jump(GOTO, done);
    }
    out.place(isFirst);
    out.local(LLOAD, values[output]);
    out.local(LSTORE, roots[output]);
    out.place(done);
  }
}
