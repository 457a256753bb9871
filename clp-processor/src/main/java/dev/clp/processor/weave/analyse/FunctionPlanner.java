package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.analyse.Effects.Route;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.MethodPlan.HeapSource;
import dev.clp.processor.weave.plan.Roots;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Scope.Entry;
import dev.clp.processor.weave.plan.Scope.Style;
import dev.clp.processor.weave.plan.Step;
import dev.clp.processor.weave.plan.Step.CallOverload.UnderDebugger;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;

/**
 * Plans the list functions of one class. The steps that fall on one instruction are emitted in the
 * order in which they are planned here.
 */
record FunctionPlanner(ScopeChooser scopes, Effects effects, Context context) {
  /** Plans the code of a function itself, or that of its heap overload. */
  MethodPlan plan(ListFunction declared, ListFunction code) {
    boolean isOverload = !code.equals(declared);
    Effect effect = effects.of(declared.method());
    Body body = Body.of(code, effects, context.index());
    ScopeChooser.Choice choice = scopes.choose(declared, body, isOverload);
    Steps steps = new Steps();
    Scope scope =
        choice.style() == Style.NONE
            ? Scope.none(choice.reason())
            : planScope(choice, body, effect, isOverload, steps);
    FieldPlanner.planBarriers(declared.owner(), body.inScope(), context.index(), steps);
    new CallPlanner(context, effects, scope, isOverload, steps).plan(body);
    HeapSource heap = heapSource(effect, isOverload);
    boolean isOutOfLine =
        isOverload
            && context.enables(Optimisation.OUT_OF_LINE)
            && new Recursion(effects).isHeavy(declared.method());
    return new MethodPlan(
        code.method(), isOverload, isOutOfLine, effect, heap, scope, steps.freeze());
  }

  private static HeapSource heapSource(Effect effect, boolean isOverload) {
    if (effect == Effect.NONE) {
      return HeapSource.NOT_NEEDED;
    }
    return isOverload ? HeapSource.PARAMETER : HeapSource.LOOKED_UP_ON_ENTRY;
  }

  /** Works out the details of a scope, and adds the steps that keep it. */
  private Scope planScope(
      ScopeChooser.Choice choice, Body body, Effect effect, boolean isOverload, Steps steps) {
    Map<AbstractInsnNode, Roots> heldRoots = findHeldRoots(body);
    Scope scope =
        new Scope(
            choice.style(),
            choice.reason(),
            body.entry(),
            body.function().signature().returnsTerm()
                && body.function().method().desc.endsWith(")J"),
            effect == Effect.MAY_MARK && callsOut(body, isOverload),
            !heldRoots.isEmpty());
    new Safepoints(body, effects, steps)
        .plan(scope, context.enables(Optimisation.SAFEPOINT_SINKING));
    if (scope.style() == Style.LAZY) {
      planLazyEntries(body, steps);
    }
    heldRoots.forEach((call, roots) -> steps.add(call, new Step.HoldRoots(roots)));
    planBounds(body, scope, steps);
    return scope;
  }

  private Map<AbstractInsnNode, Roots> findHeldRoots(Body body) {
    Map<AbstractInsnNode, Roots> found = new HashMap<>();
    for (AbstractInsnNode call : body.inScope()) {
      if (body.flow().isReachable(call) && effects.callAt(call).mayStartMarking()) {
        found.put(call, RootFinder.acrossCall(call, body));
      }
    }
    found.values().removeIf(roots -> roots.members().isEmpty());
    return found;
  }

  private boolean callsOut(Body body, boolean isOverload) {
    return body.entry() == Entry.BEFORE_SUPER_CALL
        || body.inScope().stream()
            .anyMatch(
                call ->
                    effects.callAt(call).route() == Route.CALL_OUT
                        || CallPlanner.underDebugger(call, isOverload, effects, context)
                            == UnderDebugger.CALL_OUT_TO_ORIGINAL);
  }

  /** Once for each straight run of code, before its first call of a function that may box. */
  private void planLazyEntries(Body body, Steps steps) {
    boolean entered = false;
    for (AbstractInsnNode instruction : body.inScope()) {
      entered &= !(instruction instanceof FrameNode);
      if (!entered && effects.callAt(instruction).mayLeaveCells()) {
        steps.add(instruction, Step.Simple.ENTER_LAZILY);
        entered = true;
      }
    }
  }

  /** Marks a constructor's super call, and each return. */
  private static void planBounds(Body body, Scope scope, Steps steps) {
    AbstractInsnNode call = body.superCall();
    if (call != null) {
      if (scope.callsOut() && body.isInScope(call)) {
        steps.add(call, Step.Simple.CALL_OUT);
      }
      steps.add(call, Step.Simple.SUPER_CALL);
    }
    for (AbstractInsnNode exit : body.inScope()) {
      if (Instructions.isReturn(exit)) {
        steps.add(exit, new Step.Leave(RootFinder.typesOf(body.flow().stackAt(exit))));
      }
    }
  }
}
