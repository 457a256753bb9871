package dev.clp.processor.weave;

import dev.clp.processor.weave.Effects.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the list functions that make only a few cells for each frame that they put on the stack:
 * those with no loop and at most one self call on any path, such as an insertion in a tree. Their
 * garbage is no worse than their frames, so they leave it to their caller's scope.
 */
final class FrugalFunctions {
  /** The most conses and records that one frame may make, with the helpers that it calls. */
  private static final int MAX_OBJECTS = 64;

  private static final Cost UNBOUNDED = new Cost(MAX_OBJECTS + 1, false);

  private record Cost(int objects, boolean recurses) {}

  private final ClassContext context;
  private final Function<MethodNode, TermSignature> signatures;
  private final Map<MethodNode, Cost> costs = new HashMap<>();

  FrugalFunctions(ClassContext context, Function<MethodNode, TermSignature> signatures) {
    this.context = context;
    this.signatures = signatures;
    // Now, since weaving changes the code.
    context.listFunctions().methods().forEach(this::costOf);
  }

  boolean includes(MethodNode method) {
    return costOf(method).objects() <= MAX_OBJECTS;
  }

  private Cost costOf(MethodNode method) {
    Cost cost = costs.get(method);
    if (cost == null) {
      // What a cycle of several functions finds when it comes back here.
      costs.put(method, UNBOUNDED);
      cost = context.effects().of(method) == Effect.ALLOCATES ? measure(method) : UNBOUNDED;
      costs.put(method, cost);
    }
    return cost;
  }

  private Cost measure(MethodNode method) {
    Effects effects = context.effects();
    TermFlow flow =
        new TermFlow(context.className(), method, signatures.apply(method), context.index());
    if (!method.tryCatchBlocks.isEmpty() || !CollectionPoints.loops(flow, effects).isEmpty()) {
      return UNBOUNDED;
    }
    int objects = 0;
    List<AbstractInsnNode> selfCalls = new ArrayList<>();
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (instruction instanceof MethodInsnNode call && method.equals(effects.ownMethod(call))) {
        selfCalls.add(call);
      } else if (effects.of(instruction).isAtLeast(Effect.BOXES_REALS)) {
        objects += objectsMadeBy(instruction);
      }
    }
    boolean branches = selfCalls.stream().anyMatch(call -> flow.leadsToAny(call, selfCalls));
    return branches ? UNBOUNDED : new Cost(objects, !selfCalls.isEmpty());
  }

  private int objectsMadeBy(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call)) {
      return UNBOUNDED.objects();
    }
    Effects.Call target = context.effects().callAt(call);
    MethodNode helper = context.effects().ownMethod(call);
    if (target.route() == Route.TWIN && helper != null) {
      Cost cost = costOf(helper);
      return Math.min(cost.recurses() ? UNBOUNDED.objects() : cost.objects(), UNBOUNDED.objects());
    }
    boolean makesOne =
        target.route() == Route.OPERATION
            && (target.effect() == Effect.BOXES_REALS
                || Operation.isCons(call)
                || (Operation.makesRecord(call, context.index())
                    && !call.desc.contains("Ljava/lang/String;")));
    return makesOne ? 1 : UNBOUNDED.objects();
  }
}
