package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Step;
import dev.clp.processor.weave.plan.Step.CallOverload.UnderDebugger;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Plans what becomes of each call in a list function. */
record CallPlanner(Context context, Effects effects, Scope scope, boolean isOverload, Steps steps) {
  /** The most that one operation makes. */
  private static final int MAX_FUSED_CONSES = 3;

  /** A longer method might grow past the 8,000 bytes that HotSpot will compile. */
  private static final int MAX_NODES_TO_EXPAND = 600;

  /** To be called once the safepoints have been planned. */
  void plan(Body body) {
    boolean readsByKind =
        context.enables(Optimisation.READS_BY_KIND) && body.inScope().size() <= MAX_NODES_TO_EXPAND;
    int foldedConses = 0;
    for (AbstractInsnNode instruction : body.inScope()) {
      if (!instruction.equals(body.superCall())) {
        switch (effects.callAt(instruction).route()) {
          case DIRECT, INTERNAL -> {}
          case OPERATION -> {
            MethodInsnNode call = (MethodInsnNode) instruction;
            if (readsByKind && isRead(call) && body.flow().isReachable(call)) {
              steps.add(call, new Step.ReadByKind(call.name));
            } else {
              foldedConses = planOperation(call, foldedConses);
            }
          }
          case HEAP -> steps.add(instruction, Step.Simple.USE_HEAP);
          case OVERLOAD ->
              steps.add(
                  instruction,
                  new Step.CallOverload(underDebugger(instruction, isOverload, effects, context)));
          case CALL_OUT -> steps.add(instruction, Step.Simple.CALL_OUT);
        }
      }
    }
  }

  /**
   * Under a debugger the user's overloads are never entered, so their own calls need no choice. An
   * original with no term in its signature takes its caller for plain Java.
   */
  static UnderDebugger underDebugger(
      AbstractInsnNode instruction, boolean isInOverload, Effects effects, Context context) {
    Effects.Call target = effects.callAt(instruction);
    if (isInOverload
        || target.route() != Effects.Route.OVERLOAD
        || !(instruction instanceof MethodInsnNode call)
        || Names.isRuntime(call.owner)) {
      return UnderDebugger.SAME;
    }
    return target.mayStartMarking() && !context.index().signature(call).hasTerms()
        ? UnderDebugger.CALL_OUT_TO_ORIGINAL
        : UnderDebugger.CALL_ORIGINAL;
  }

  /** Takes the number of conses that are folded into this call, and returns that for the next. */
  private int planOperation(MethodInsnNode call, int foldedConses) {
    if (context.enables(Optimisation.SYMBOL_CONSTANTS)
        && KnownCall.SYMBOL.isAt(call)
        && Instructions.straightBefore(call) instanceof LdcInsnNode literal
        && literal.cst instanceof String name) {
      steps.add(literal, Step.Simple.FOLD);
      steps.add(call, new Step.LinkSymbol(name));
    } else if (foldedConses + 1 < MAX_FUSED_CONSES && fusesWithNext(call)) {
      steps.add(call, Step.Simple.FOLD);
      return foldedConses + 1;
    } else {
      steps.add(call, new Step.CallOperation(operationFor(call, foldedConses)));
    }
    return 0;
  }

  private static boolean isRead(MethodInsnNode call) {
    return KnownCall.CAR.isAt(call) || KnownCall.CDR.isAt(call);
  }

  /** A safepoint before the next cons counts on this one having been made. */
  private boolean fusesWithNext(MethodInsnNode call) {
    AbstractInsnNode next = Instructions.straightAfter(call);
    return context.enables(Optimisation.CONS_FUSION)
        && KnownCall.CONS.isAt(call)
        && KnownCall.CONS.isAt(next)
        && !steps.hasAnyAt(next);
  }

  private Operation operationFor(MethodInsnNode call, int foldedConses) {
    Operation usual = Objects.requireNonNull(Operation.of(call, context.index()));
    if (foldedConses > 0) {
      String descriptor = Names.withHeap("(JJ" + "J".repeat(foldedConses) + ")J");
      return new Operation(usual.owner(), "conses", descriptor, usual.effect());
    }
    // With no scope there is no collection, so the list being extended is still young.
    if (context.enables(Optimisation.BARRIER_ELISION)
        && KnownCall.EXTEND.isAt(call)
        && !scope.exists()) {
      return new Operation(usual.owner(), "extendYoung", usual.descriptor(), usual.effect());
    }
    return usual;
  }
}
