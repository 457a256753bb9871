package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCalls;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.plan.Roots;
import dev.clp.processor.weave.plan.Scope;
import dev.clp.processor.weave.plan.Scope.Style;
import dev.clp.processor.weave.plan.Step;
import dev.clp.processor.weave.plan.Step.Safepoint.Trigger;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Plans the places inside a list function where its scope may be collected. */
final class Safepoints {
  /** How many allocations after a {@code catch (HeapFullException)} get a safepoint. */
  private static final int RECOVERY_POINTS = 8;

  private final Body body;
  private final TermFlow flow;
  private final List<TryCatchBlockNode> tryBlocks;
  private final Effects effects;
  private final Sites sites;

  Safepoints(MethodNode method, Body body, Effects effects, Sites sites) {
    this.body = body;
    this.flow = body.flow();
    this.tryBlocks = method.tryCatchBlocks;
    this.effects = effects;
    this.sites = sites;
  }

  /** A handler first unwinds the call that threw, so that the function is back in its own scope. */
  void planHandlers(Scope scope) {
    for (LabelNode handler : tryBlocks.stream().map(block -> block.handler).distinct().toList()) {
      LabelNode start = startOfBody(handler);
      AbstractInsnNode first = Instructions.instructionAt(start);
      if (!flow.isReachable(handler) || !body.isInScope(first)) {
        continue;
      }
      if (scope.callsOut() || scope.holdsRoots()) {
        sites.add(first, new Step.Unwind());
      }
      if (start.equals(handler) && isCatchBlock(handler) && scope.style() != Style.LAZY) {
        add(Trigger.CATCH, first, handler);
      }
    }
  }

  void planLoops(boolean sinking) {
    body.loops().stream()
        .map(loop -> sinking ? Loops.withSafepointSunk(loop, flow, effects) : loop)
        .distinct()
        .forEach(loop -> add(loop.trigger(), loop.point(), loop.next()));
  }

  void planRequests() {
    flow.instructions().stream()
        .filter(call -> KnownCalls.isCollect(call) && flow.isReachable(call))
        .forEach(call -> add(Trigger.REQUEST, call, call));
  }

  /** The catch block may drop what filled the heap, and no callee could free this scope's cells. */
  void planRecoveries() {
    tryBlocks.stream()
        .filter(Effects::catchesFullHeap)
        .flatMap(block -> allocatingCallsFrom(block.handler).limit(RECOVERY_POINTS))
        .distinct()
        .forEach(call -> add(Trigger.RECOVERY, call, call));
  }

  /** There can be none while a closure waits with terms, since those must not move. */
  private void add(Trigger trigger, AbstractInsnNode point, AbstractInsnNode next) {
    if (body.isInScope(point) && body.captures().pendingAt(next).isEmpty()) {
      Roots roots = RootFinder.atSafepoint(trigger == Trigger.BACK_EDGE ? point : next, flow);
      sites.add(point, new Step.Safepoint(trigger, flow.positionOf(next), roots));
    }
  }

  private Stream<AbstractInsnNode> allocatingCallsFrom(LabelNode start) {
    return flow.instructions().stream()
        .skip(flow.positionOf(start))
        .filter(call -> call instanceof MethodInsnNode && flow.isReachable(call))
        .filter(call -> effects.of(call).isAtLeast(Effect.ALLOCATES));
  }

  /** javac lets some handlers cover their own start, and HotSpot will not compile a call there. */
  private LabelNode startOfBody(LabelNode handler) {
    int position = flow.positionOf(handler);
    for (TryCatchBlockNode block : tryBlocks) {
      if (block.handler.equals(handler)
          && flow.positionOf(block.start) <= position
          && position < flow.positionOf(block.end)) {
        return block.end;
      }
    }
    return handler;
  }

  private boolean isCatchBlock(LabelNode handler) {
    return tryBlocks.stream()
        .anyMatch(block -> block.handler.equals(handler) && block.type != null);
  }
}
