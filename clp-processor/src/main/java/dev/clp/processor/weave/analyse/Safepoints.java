package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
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
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Plans the places inside a list function where its scope may be collected. */
record Safepoints(Body body, Effects effects, Steps steps) {
  /** How many allocations after a {@code catch (HeapFullException)} get a safepoint. */
  private static final int RECOVERY_POINTS = 8;

  void plan(Scope scope, boolean sinking) {
    tryBlocks().map(block -> block.handler).distinct().forEach(label -> planHandler(label, scope));
    body.loops().stream()
        .map(loop -> sinking ? Loops.withSafepointSunk(loop, body.flow(), effects) : loop)
        .distinct()
        .forEach(loop -> add(loop.trigger(), loop.point(), loop.next()));
    body.flow().instructions().stream()
        .filter(call -> KnownCall.COLLECT.isAt(call) && body.flow().isReachable(call))
        .forEach(call -> add(Trigger.REQUEST, call, call));
    // The catch block may drop what filled the heap, and no callee could free this scope's cells.
    tryBlocks()
        .filter(Effects::catchesFullHeap)
        .flatMap(block -> allocatingCallsFrom(block.handler).limit(RECOVERY_POINTS))
        .distinct()
        .forEach(call -> add(Trigger.RECOVERY, call, call));
  }

  /**
   * A handler first unwinds the call that threw, so that the function is back in its own scope. The
   * stack or Java's memory may be exhausted, so what is added there must not be able to fail.
   */
  private void planHandler(LabelNode handler, Scope scope) {
    LabelNode start = startOfBody(handler);
    AbstractInsnNode first = Instructions.instructionAt(start);
    if (!body.flow().isReachable(handler) || !body.isInScope(first)) {
      return;
    }
    if (scope.callsOut()) {
      steps.add(first, Step.Simple.RESUME);
    }
    boolean collects =
        start.equals(handler)
            && isCatchBlock(handler)
            && scope.style() != Style.LAZY
            && body.captures().pendingAt(handler).isEmpty();
    if (collects) {
      add(Trigger.CATCH, first, handler);
    } else if (scope.holdsRoots() && !onlyRethrows(first)) {
      steps.add(first, Step.Simple.RELEASE);
    }
  }

  /** As nearly every finally block does. Then the next handler can release the roots. */
  private boolean onlyRethrows(AbstractInsnNode first) {
    TermFlow flow = body.flow();
    List<AbstractInsnNode> waysOn =
        flow.instructions().stream()
            .filter(
                node ->
                    Instructions.isReturn(node) || flow.positionOf(node) < flow.positionOf(first))
            .toList();
    return !flow.leadsToAny(first, waysOn);
  }

  /** There can be none while a closure waits with terms, since those must not move. */
  private void add(Trigger trigger, AbstractInsnNode point, AbstractInsnNode next) {
    if (body.isInScope(point) && body.captures().pendingAt(next).isEmpty()) {
      Roots roots =
          RootFinder.atSafepoint(trigger == Trigger.BACK_EDGE ? point : next, body.flow());
      steps.add(point, new Step.Safepoint(trigger, next, roots));
    }
  }

  private Stream<AbstractInsnNode> allocatingCallsFrom(LabelNode start) {
    return body.flow().instructions().stream()
        .skip(body.flow().positionOf(start))
        .filter(call -> call instanceof MethodInsnNode && body.flow().isReachable(call))
        .filter(call -> effects.of(call).isAtLeast(Effect.ALLOCATES));
  }

  /** javac lets some handlers cover their own start, and HotSpot will not compile a call there. */
  private LabelNode startOfBody(LabelNode handler) {
    return Instructions.tryBlocksAround(handler, body.function().method())
        .filter(block -> block.handler.equals(handler))
        .map(block -> block.end)
        .findFirst()
        .orElse(handler);
  }

  private boolean isCatchBlock(LabelNode handler) {
    return tryBlocks().anyMatch(block -> block.handler.equals(handler) && block.type != null);
  }

  private Stream<TryCatchBlockNode> tryBlocks() {
    return body.function().method().tryCatchBlocks.stream();
  }
}
