package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.LASTORE;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.RawCells;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;

/**
 * Writes the method by which a goal departs without a reduction. It makes variables for the outputs
 * and a goal record, and hands that to the context. Its parameters are the variant's, but a
 * negative allowance of stack tells the manner of departure. With any other the goal only lacks
 * fuel, and is called again if there is more.
 */
final class DepartureWriter {
  static final String METHOD = "depart";

  /** HotSpot inlines no method longer than this, and this one would crowd its caller's loop. */
  private static final int MAX_INLINED_BYTES = 325;

  private DepartureWriter() {}

  /** A part cannot be called again from here, so its caller has seen to the fuel. */
  static void write(Assembler out, Variant variant, boolean isPart) {
    out.declareInputs(variant);
    if (!isPart) {
      goOnIfRefuelled(out, variant);
    }
    CellWriter cells = new CellWriter(out, new Counters(out, false), false);
    out.context();
    out.call(Context.class, "ensureRoom");
    List<Source> fields = new ArrayList<>();
    for (long word : RawCells.emptyGoalFields()) {
      fields.add(Source.ofConstant(word));
    }
    int arity = variant.predicate().arity();
    int outputs = 0;
    for (int argument = 0; argument < arity; argument++) {
      if (variant.returns(argument)) {
        cells.newVariable(argument);
        out.prepareElement("outputs", outputs++);
        out.load(argument);
        out.op(LASTORE);
      }
      fields.add(new Source(argument, 0, false, false));
    }
    GoalKind kind = out.target.linkage.kindOf(variant.predicate());
    cells.build(new Step.Build(arity, RawCells.goalHeader(kind), fields));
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

  private static void goOnIfRefuelled(Assembler out, Variant variant) {
    Label departs = new Label();
    out.stackBytes();
    out.jump(IFLT, departs);
    out.context();
    out.call(Context.class, "refuel");
    out.jump(IFEQ, departs);
    if (variant.outputs() != 0) {
      out.prepareElement("outputs", 0);
    }
    out.context();
    out.stackBytes();
    out.loadInputs(variant);
    out.call(variant);
    if (variant.outputs() != 0) {
      out.op(LASTORE);
    }
    out.op(RETURN);
    out.place(departs);
  }
}
