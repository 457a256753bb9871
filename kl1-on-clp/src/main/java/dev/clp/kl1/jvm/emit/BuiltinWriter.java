package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.runtime.Actions;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.jvm.runtime.Vectors;
import dev.clp.kl1.jvm.runtime.WaitingArithmetic;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/** Writes the calls of built-ins in bodies, each with its quick case if it has one. */
final class BuiltinWriter {
  private final Assembler out;
  private final Counters counters;
  private final IntegerWriter integers;
  private final int address;

  BuiltinWriter(Assembler out, Counters counters) {
    this.out = out;
    this.counters = counters;
    this.integers = new IntegerWriter(out);
    this.address = out.newInt();
  }

  void write(Step.Operate step) {
    Operation builtin = step.instruction().operation();
    Target target = out.target;
    int site = target.sites.addCall(builtin, target.linkage.deferredCall(step.instruction()));
    List<Source> inputs = step.inputs();
    IntegerOperation inlined = IntegerOperation.ifInlined(builtin);
    if (inlined != null) {
      calculate(inlined, inputs.get(0), inputs.get(1), step.firstTarget(), site);
      return;
    }
    counters.release();
    Label done = new Label();
    if (!target.capabilities.recycles() && accessesVector(builtin) && !inputs.get(0).isConstant()) {
      access(builtin, step, done);
    }
    if (step.borrows()) {
      out.blackenInPlace(inputs.get(0).register());
    }
    for (int i = 0; i < inputs.size(); i++) {
      out.storeElement("values", i, inputs.get(i));
    }
    out.context();
    out.number(site);
    out.call(Actions.class, "call");
    for (int i = 0; i < builtin.outputs(); i++) {
      out.loadElement("values", inputs.size() + i);
      out.store(step.firstTarget() + i);
    }
    out.place(done);
  }

  void stopUnlessInteger(int register) {
    Label done = new Label();
    counters.release();
    integers.jumpIfIntegers(Source.ofRegister(register), Source.ofConstant(0), done);
    out.callWithContext(Context.class, "stop");
    out.place(done);
  }

  private static boolean accessesVector(Operation builtin) {
    return builtin == Builtin.VECTOR_ELEMENT
        || builtin == Builtin.SHARE_VECTOR_ELEMENT
        || builtin == Builtin.SET_VECTOR_ELEMENT;
  }

  private void access(Operation builtin, Step.Operate step, Label done) {
    Source vector = step.inputs().get(0);
    boolean sets = builtin == Builtin.SET_VECTOR_ELEMENT;
    for (Source operand : step.inputs().subList(0, 2)) {
      dereference(operand);
    }
    Label inMachine = new Label();
    out.context(vector, step.inputs().get(1));
    out.call(Vectors.class, sets ? "findOwned" : "find");
    out.op(DUP);
    out.local(ISTORE, address);
    out.jump(IFLT, inMachine);
    out.context(sets ? step.inputs().get(2) : vector);
    out.local(ILOAD, address);
    boolean shares = builtin == Builtin.SHARE_VECTOR_ELEMENT || step.borrows();
    out.call(Vectors.class, sets ? "exchange" : shares ? "share" : "read");
    out.store(step.firstTarget());
    if (builtin.outputs() > 1) {
      out.load(vector);
      out.store(step.firstTarget() + 1);
    }
    out.jump(GOTO, done);
    out.place(inMachine);
  }

  private void dereference(Source operand) {
    if (operand.isConstant() || operand.isInteger()) {
      return;
    }
    Label done = new Label();
    out.jumpOnShape(IF_ICMPNE, operand.register(), out.target.variable, done);
    out.dereference(operand.register());
    out.place(done);
  }

  private void calculate(
      IntegerOperation operation, Source left, Source right, int result, int site) {
    Label inMachine = new Label();
    Label areIntegers = new Label();
    Label done = new Label();
    if (!left.isInteger() || !right.isInteger() || !IntegerWriter.isTotal(operation, right)) {
      integers.jumpIfIntegers(left, right, areIntegers);
      out.place(inMachine);
      boolean wereInLocals = counters.release();
      out.context(left, right);
      out.number(site);
      out.call(WaitingArithmetic.class, "calculate");
      out.store(result);
      if (wereInLocals) {
        counters.acquire();
      }
      out.jump(GOTO, done);
    }
    out.place(areIntegers);
    integers.operate(operation, left, right, result, inMachine);
    out.place(done);
  }
}
