package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFLE;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.GoalRecords;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/**
 * Writes the method to which a goal goes when its own method cannot reduce it. The parameters are
 * the variant's, and the outputs go to the context.
 *
 * <p>With stack to spare, the goal goes on: in the general method if the quick one gave it up, or
 * with new fuel if it lacked that. A negative allowance of stack tells the manner in which it must
 * depart instead. Then this makes variables for the outputs and a goal record for the context.
 */
final class DepartureWriter {
  static final String METHOD = "depart";

  /** HotSpot inlines no method longer than this, and this one would crowd its caller's loop. */
  private static final int MAX_INLINED_BYTES = 325;

  private DepartureWriter() {}

  /** A part cannot be called again from here, so its caller has seen to the fuel. */
  static void write(Assembler out, Mode mode, Variant variant) {
    out.declareInputs(variant);
    if (mode.partition.parts() == 1) {
      goOn(out, mode, variant);
    }
    CellWriter cells = new CellWriter(out, new Counters(out, false), false);
    out.callWithContext(Context.class, "ensureRoom");
    List<Source> fields = new ArrayList<>();
    for (long word : GoalRecords.emptyFields()) {
      fields.add(Source.ofConstant(word));
    }
    int arity = variant.predicate().arity();
    int outputs = 0;
    for (int argument = 0; argument < arity; argument++) {
      if (variant.returns(argument)) {
        cells.newVariable(argument);
        out.storeElement("outputs", outputs++, Source.ofRegister(argument));
      }
      fields.add(Source.ofRegister(argument));
    }
    GoalKind kind = out.target.linkage.kindOf(variant.predicate());
    cells.build(new Step.Build(arity, kind.header(), fields));
    out.context();
    out.number(kind.number());
    out.load(arity);
    out.stackBytes();
    out.call(Context.class, "depart");
    Label end = new Label();
    out.jump(GOTO, end);
    for (int i = 0; i < MAX_INLINED_BYTES; i++) {
      out.op(NOP);
    }
    out.place(end);
    out.op(RETURN);
  }

  private static void goOn(Assembler out, Mode mode, Variant variant) {
    Label departs = new Label();
    out.stackBytes();
    out.jump(IFLT, departs);
    if (mode.hasQuickMethod(variant)) {
      Label lacksFuel = new Label();
      out.field("fuel");
      out.jump(IFLE, lacksFuel);
      callAndReturn(out, new Unit(variant, 0, true));
      out.place(lacksFuel);
    }
    out.callWithContext(Context.class, "refuel");
    out.jump(IFEQ, departs);
    callAndReturn(out, new Unit(variant, 0, false));
    out.place(departs);
  }

  private static void callAndReturn(Assembler out, Unit callee) {
    Variant variant = callee.variant();
    if (variant.outputs() != 0) {
      out.prepareElement("outputs", 0);
    }
    out.context();
    out.stackBytes();
    out.loadInputs(variant);
    out.call(out.target.classOf(callee), variant);
    if (variant.outputs() != 0) {
      out.op(LASTORE);
    }
    out.op(RETURN);
  }
}
