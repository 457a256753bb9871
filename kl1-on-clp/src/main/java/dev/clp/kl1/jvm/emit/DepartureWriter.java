package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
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
 * and a goal record, and hands that to the context. Its parameters are the variant's, but for the
 * manner of departure in place of the stack's allowance.
 */
final class DepartureWriter {
  static final String METHOD = "depart";

  /** HotSpot inlines no method longer than this, and this one would crowd its caller's loop. */
  private static final int MAX_INLINED_BYTES = 325;

  private DepartureWriter() {}

  static void write(Assembler out, Variant variant) {
    out.declareInputs(variant);
    CellWriter cells = new CellWriter(out, new Counters(out, true));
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
    cells.build(new Step.Build(arity, RawCells.goalHeader(kind), fields, Step.NO_REGISTER));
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
}
