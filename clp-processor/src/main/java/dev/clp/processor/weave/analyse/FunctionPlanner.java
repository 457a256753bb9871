package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.analyse.Effects.Route;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.plan.Roots;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Scope.Entry;
import dev.clp.processor.weave.plan.Scope.Style;
import dev.clp.processor.weave.plan.Site;
import dev.clp.processor.weave.plan.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/** Plans the steps of one list function, or of its heap overload. */
final class FunctionPlanner {
  private final Context context;
  private final Effects effects;
  private final MethodNode method;
  private final Body body;
  private final Map<AbstractInsnNode, Roots> heldRoots;
  private final Scope scope;
  private final Sites sites;

  FunctionPlanner(
      ListFunction function,
      Body body,
      Effect effect,
      ScopeChooser.Choice choice,
      Effects effects,
      Context context) {
    this.context = context;
    this.effects = effects;
    this.method = function.method();
    this.body = body;
    this.sites = new Sites(method);
    this.heldRoots = findHeldRoots();
    this.scope =
        choice.style() == Style.NONE
            ? Scope.none(choice.reason())
            : new Scope(
                choice.style(),
                choice.reason(),
                body.entry(),
                function.signature().returnsTerm() && method.desc.endsWith(")J"),
                effect == Effect.MAY_MARK && callsOut(),
                !heldRoots.isEmpty());
  }

  Scope scope() {
    return scope;
  }

  /** The order of these is the order of the steps that fall on one instruction. */
  List<Site> planSteps() {
    if (scope.exists()) {
      planSafepoints();
      planLazyEntries();
      heldRoots.forEach((call, roots) -> sites.add(call, new Step.HoldRoots(roots)));
      planSuperCall();
      planReturns();
    }
    FieldPlanner.planStores(body.inScope(), context.index(), sites);
    planCalls();
    return sites.inOrder();
  }

  private Map<AbstractInsnNode, Roots> findHeldRoots() {
    Map<AbstractInsnNode, Roots> found = new HashMap<>();
    for (AbstractInsnNode call : body.inScope()) {
      if (body.flow().isReachable(call) && effects.callAt(call).mayStartMarking()) {
        found.put(call, RootFinder.acrossCall(call, body));
      }
    }
    found.values().removeIf(roots -> roots.members().isEmpty());
    return found;
  }

  private boolean callsOut() {
    return body.entry() == Entry.BEFORE_SUPER_CALL
        || body.inScope().stream().anyMatch(call -> effects.callAt(call).route() == Route.CALL_OUT);
  }

  private void planSafepoints() {
    Safepoints safepoints = new Safepoints(method, body, effects, sites);
    safepoints.planHandlers(scope);
    safepoints.planLoops(context.enables(Optimisation.SAFEPOINT_SINKING));
    safepoints.planRequests();
    safepoints.planRecoveries();
  }

  /** Once for each straight run of code, before its first call of a function that may box. */
  private void planLazyEntries() {
    if (scope.style() != Style.LAZY) {
      return;
    }
    boolean entered = false;
    for (AbstractInsnNode instruction : body.inScope()) {
      entered &= !(instruction instanceof FrameNode);
      if (!entered && effects.callAt(instruction).mayLeaveCells()) {
        sites.add(instruction, new Step.EnterLazily());
        entered = true;
      }
    }
  }

  private void planSuperCall() {
    AbstractInsnNode call = body.superCall();
    if (call != null) {
      if (scope.callsOut() && body.isInScope(call)) {
        sites.add(call, new Step.CallOut());
      }
      sites.add(call, new Step.SuperCall());
    }
  }

  private void planReturns() {
    for (AbstractInsnNode instruction : body.inScope()) {
      if (Instructions.isReturn(instruction)) {
        sites.add(
            instruction, new Step.Leave(RootFinder.typesOf(body.flow().stackAt(instruction))));
      }
    }
  }

  private void planCalls() {
    CallPlanner calls = new CallPlanner(context, effects, scope, sites);
    for (AbstractInsnNode instruction : body.inScope()) {
      if (!instruction.equals(body.superCall())) {
        calls.plan(instruction);
      }
    }
  }
}
