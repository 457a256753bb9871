package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCalls;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Step;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Plans what becomes of each call in a list function. */
final class CallPlanner {
  /** The most that one operation makes. */
  private static final int MAX_FUSED_CONSES = 3;

  private final Context context;
  private final Effects effects;
  private final Scope scope;
  private final Sites sites;
  private int foldedConses;

  CallPlanner(Context context, Effects effects, Scope scope, Sites sites) {
    this.context = context;
    this.effects = effects;
    this.scope = scope;
    this.sites = sites;
  }

  /** To be given the instructions in their order, once the safepoints have been planned. */
  void plan(AbstractInsnNode instruction) {
    switch (effects.callAt(instruction).route()) {
      case DIRECT, INTERNAL -> {}
      case OPERATION -> planOperation((MethodInsnNode) instruction);
      case HEAP -> sites.add(instruction, new Step.UseHeap());
      case OVERLOAD -> sites.add(instruction, new Step.CallOverload());
      case CALL_OUT -> sites.add(instruction, new Step.CallOut());
    }
  }

  private void planOperation(MethodInsnNode call) {
    if (context.enables(Optimisation.SYMBOL_CONSTANTS)
        && KnownCalls.isSymbol(call)
        && Instructions.straightBefore(call) instanceof LdcInsnNode literal
        && literal.cst instanceof String name) {
      sites.add(literal, new Step.Fold());
      sites.add(call, new Step.LinkSymbol(name));
    } else if (fusesWithNext(call)) {
      sites.add(call, new Step.Fold());
      foldedConses++;
    } else {
      sites.add(call, new Step.CallOperation(operationFor(call)));
      foldedConses = 0;
    }
  }

  /** A safepoint before the next cons counts on this one having been made. */
  private boolean fusesWithNext(MethodInsnNode call) {
    AbstractInsnNode next = Instructions.straightAfter(call);
    return context.enables(Optimisation.CONS_FUSION)
        && foldedConses + 1 < MAX_FUSED_CONSES
        && KnownCalls.isCons(call)
        && KnownCalls.isCons(next)
        && !sites.hasStepAt(next);
  }

  private Operation operationFor(MethodInsnNode call) {
    Operation usual = Objects.requireNonNull(Operation.of(call, context.index()));
    if (foldedConses > 0) {
      String descriptor = Names.withHeap("(JJ" + "J".repeat(foldedConses) + ")J");
      return new Operation(usual.owner(), "conses", descriptor, usual.effect());
    }
    // With no scope there is no collection, so the list being extended is still young.
    if (context.enables(Optimisation.BARRIER_ELISION)
        && KnownCalls.isExtend(call)
        && !scope.exists()) {
      return new Operation(usual.owner(), "extendYoung", usual.descriptor(), usual.effect());
    }
    return usual;
  }
}
