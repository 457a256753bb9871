package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.weave.analyse.Effects.Route;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Effect;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the list functions that make only a few cells for each frame that they put on the stack:
 * those with no loop and at most one self call on any path, such as an insertion in a tree. Their
 * garbage is no worse than their frames, so they leave it to their caller's scope.
 */
final class BoundedGarbage {
  /** The most conses and records that one frame may make, with the helpers that it calls. */
  private static final int MAX_OBJECTS = 64;

  private static final Cost UNBOUNDED = new Cost(MAX_OBJECTS + 1, false);

  private record Cost(int objects, boolean recurses) {}

  private final Effects effects;
  private final ClassIndex index;
  private final Map<MethodNode, ListFunction> functions = new HashMap<>();
  private final Map<MethodNode, Cost> costs = new HashMap<>();

  BoundedGarbage(List<ListFunction> functions, Effects effects, ClassIndex index) {
    this.effects = effects;
    this.index = index;
    functions.forEach(function -> this.functions.put(function.method(), function));
  }

  boolean includes(ListFunction function) {
    return costOf(function.method()).objects() <= MAX_OBJECTS;
  }

  /**
   * Whether a function makes a few cells, and calls other list functions only to return what they
   * do. Those collect for themselves, and it has no term to hold meanwhile.
   */
  boolean delegates(Body body) {
    MethodNode method = body.function().method();
    if (!method.tryCatchBlocks.isEmpty() || !body.loops().isEmpty() || body.superCall() != null) {
      return false;
    }
    int objects = 0;
    for (AbstractInsnNode instruction : body.inScope()) {
      if (effects.makesCells(instruction) && !isHandOver(instruction, body)) {
        objects += objectsMadeBy(instruction);
      }
    }
    return objects <= MAX_OBJECTS;
  }

  private boolean isHandOver(AbstractInsnNode instruction, Body body) {
    Route route = effects.callAt(instruction).route();
    AbstractInsnNode next = Instructions.instructionAt(instruction.getNext());
    if (next.getOpcode() == GOTO) {
      next = Instructions.instructionAt(((JumpInsnNode) next).label);
    }
    boolean returnsResult =
        instruction instanceof MethodInsnNode call
            && Instructions.isReturn(next)
            && (next.getOpcode() != RETURN || call.desc.endsWith(")V"))
            && index.signature(call).hasTerms();
    return returnsResult
        && (route == Route.OVERLOAD || route == Route.DIRECT)
        && body.flow().isReachable(instruction)
        && RootFinder.acrossCall(instruction, body).members().isEmpty();
  }

  private Cost costOf(MethodNode method) {
    Cost cost = costs.get(method);
    if (cost == null) {
      // What a cycle of several functions finds when it comes back here.
      costs.put(method, UNBOUNDED);
      cost = effects.of(method) == Effect.ALLOCATES ? measure(method) : UNBOUNDED;
      costs.put(method, cost);
    }
    return cost;
  }

  private Cost measure(MethodNode method) {
    TermFlow flow = new TermFlow(Objects.requireNonNull(functions.get(method)), index);
    if (!method.tryCatchBlocks.isEmpty() || !Loops.thatAllocate(flow, effects).isEmpty()) {
      return UNBOUNDED;
    }
    int objects = 0;
    List<AbstractInsnNode> selfCalls = new ArrayList<>();
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (instruction instanceof MethodInsnNode call && method.equals(effects.ownMethod(call))) {
        selfCalls.add(call);
      } else if (effects.makesCells(instruction)) {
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
    Effects.Call target = effects.callAt(call);
    MethodNode helper = effects.ownMethod(call);
    if (target.route() == Route.OVERLOAD && helper != null) {
      Cost cost = costOf(helper);
      return Math.min(cost.recurses() ? UNBOUNDED.objects() : cost.objects(), UNBOUNDED.objects());
    }
    boolean makesOne =
        target.route() == Route.OPERATION
            && (target.effect() == Effect.BOXES_REALS
                || KnownCall.CONS.isAt(call)
                || (Operation.makesRecord(call, index)
                    && !call.desc.contains("Ljava/lang/String;")));
    return makesOne ? 1 : UNBOUNDED.objects();
  }
}
