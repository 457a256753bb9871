package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.T_LONG;

import dev.clp.processor.weave.ScopePlan.Style;
import dev.clp.processor.weave.TermInterpreter.Fact;
import dev.clp.processor.weave.TermInterpreter.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The places inside a list function where its scope may be collected: the loops that can allocate,
 * and the starts of catch blocks.
 *
 * <pre>
 * if (Scopes.isDue(heap)) {
 *   long[] terms = {the live terms};
 *   Scopes.collect(new long[][] {terms}, heap);
 *   the live terms = terms;
 * }
 * </pre>
 *
 * <p>Operands that are waiting, as under a loop in a switch expression, go to locals meanwhile. No
 * call is made between the collection and the reloading, so nothing can throw there.
 */
final class CollectionPoints {
  private static final int RECOVERY_POINTS = 8;

  private final TermFlow flow;
  private final ScopePlan plan;
  private final int scratchSlot;

  CollectionPoints(TermFlow flow, ScopePlan plan, int scratchSlot) {
    this.flow = flow;
    this.plan = plan;
    this.scratchSlot = scratchSlot;
  }

  /**
   * A loop that may allocate.
   *
   * @param next where the loop goes on after its collection point, which is its head unless only
   *     some rounds allocate
   * @param point where it is collected: at the end of the branch that allocates; or else at its one
   *     back edge, so that entering the loop costs nothing; or at its head if it has several or a
   *     conditional one
   */
  record Loop(LabelNode next, AbstractInsnNode point) {}

  /**
   * The loops whose backward jumps pass over an instruction that may allocate. Every instruction on
   * a cycle lies under one of the cycle's backward jumps, so no allocating cycle is missed.
   */
  static List<Loop> loops(TermFlow flow, Effects effects) {
    Map<AbstractInsnNode, Loop> byHead = new LinkedHashMap<>();
    int lastAllocation = -1;
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (effects.of(instruction).isAtLeast(Effect.BOXES_REALS)) {
        lastAllocation = flow.positionOf(instruction);
      }
      for (LabelNode target : targets(instruction)) {
        if (flow.positionOf(target) <= lastAllocation && flow.isReachable(instruction)) {
          AbstractInsnNode first = MethodEditor.instructionAt(target);
          boolean onEdge = instruction.getOpcode() == GOTO && !byHead.containsKey(first);
          byHead.put(first, new Loop(target, onEdge ? instruction : first));
        }
      }
    }
    return byHead.values().stream().map(loop -> narrowed(loop, flow, effects)).distinct().toList();
  }

  /** Moves the point into the one branch that allocates, if that has no way out but its end. */
  private static Loop narrowed(Loop loop, TermFlow flow, Effects effects) {
    if (!isOnEdge(loop) || flow.hasHandlers()) {
      return loop;
    }
    List<AbstractInsnNode> code = flow.instructions();
    int[] allocations =
        IntStream.range(flow.positionOf(loop.next()), flow.positionOf(loop.point()))
            .filter(position -> effects.of(code.get(position)).isAtLeast(Effect.BOXES_REALS))
            .toArray();
    int first = allocations[0];
    int end = allocations[allocations.length - 1] + 1;
    while (!isMeetingPoint(code.get(end))) {
      if (++end >= flow.positionOf(loop.point())) {
        return loop;
      }
    }
    int last = end - 1;
    boolean hasOtherWayOut =
        code.subList(first, end).stream()
            .flatMap(instruction -> targets(instruction).stream())
            .anyMatch(target -> flow.positionOf(target) < first || flow.positionOf(target) > last);
    return hasOtherWayOut || !flow.fallsInto(code.get(end))
        ? loop
        : new Loop((LabelNode) code.get(end), code.get(end));
  }

  /** Between statements, where no closure waits with terms that must stay put. */
  private static boolean isMeetingPoint(AbstractInsnNode node) {
    FrameNode frame = node instanceof LabelNode ? MethodEditor.frameAt(node) : null;
    return frame != null && frame.stack.isEmpty();
  }

  private static boolean isOnEdge(Loop loop) {
    return loop.point() instanceof JumpInsnNode edge && edge.label.equals(loop.next());
  }

  /** The code to put before the loop's point. */
  Code in(Loop loop) {
    Code code = new Code();
    if (plan.style() == Style.IF_BOXING) {
      code.add(plan.enterIfBoxing()).loadLong(plan.outerSlot());
      code.callScopes(plan.style().isDue, "(J)Z", plan.heapSlot());
    } else {
      code.callScopes(plan.style().isDue, "()Z", plan.heapSlot());
    }
    if (isOnEdge(loop) || loop.point().equals(loop.next())) {
      return code.jump(IFEQ, loop.next()).add(collectAt(loop.point()));
    }
    return code.add(collectIfTrue(loop.next()));
  }

  static boolean asksForCollection(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals(Names.API_PREFIX + "Heap")
        && call.name.equals("collect");
  }

  /** The code to put before a call that {@link #asksForCollection}. */
  Code onRequest(AbstractInsnNode call) {
    return collectAt(call, new Code().callScopes("collectAll", "([[J)V", plan.heapSlot()));
  }

  /**
   * The first few allocating calls after a {@code catch (HeapFullException)}. The block may have
   * dropped what filled the heap, and no callee could free this function's cells.
   */
  static List<AbstractInsnNode> recoveries(MethodNode method, TermFlow flow, Effects effects) {
    List<AbstractInsnNode> instructions = flow.instructions();
    return method.tryCatchBlocks.stream()
        .filter(CollectionPoints::catchesFullHeap)
        .flatMap(
            block ->
                instructions.subList(flow.positionOf(block.handler), instructions.size()).stream()
                    .filter(flow::isReachable)
                    .filter(call -> effects.callAt(call).effect().isAtLeast(Effect.ALLOCATES))
                    .filter(call -> call instanceof MethodInsnNode)
                    .limit(RECOVERY_POINTS))
        .distinct()
        .toList();
  }

  static boolean catchesFullHeap(TryCatchBlockNode block) {
    return (Names.API_PREFIX + "HeapFullException").equals(block.type);
  }

  /** The code to put before one of the {@link #recoveries}. */
  Code toRecover(AbstractInsnNode call) {
    return collectAt(call, new Code().callScopes("recover", "([[J)V", plan.heapSlot()));
  }

  Code atHandler(LabelNode handler) {
    return new Code()
        .callScopes("isDueInHandler", "()Z", plan.heapSlot())
        .add(collectIfTrue(handler));
  }

  private Code collectIfTrue(LabelNode point) {
    FrameNode frame = Objects.requireNonNull(MethodEditor.frameAt(point));
    LabelNode done = new LabelNode();
    Code code = new Code().jump(IFEQ, done).add(collectAt(point));
    return code.add(done).add(MethodEditor.frame(frame.local, frame.stack));
  }

  private Code collectAt(AbstractInsnNode point) {
    Code call = new Code();
    if (plan.style() == Style.FROM_PLAIN) {
      call.loadLong(plan.outerSlot()).callScopes(plan.style().collect, "([[JJ)J", plan.heapSlot());
      call.storeLong(plan.outerSlot());
    } else {
      call.callScopes(plan.style().collect, "([[J)V", plan.heapSlot());
    }
    return collectAt(point, call);
  }

  private Code collectAt(AbstractInsnNode point, Code call) {
    Spill spill = new Spill(flow.stackAt(point), scratchSlot);
    Map<Integer, Fact> live = flow.liveLocalsAt(point);
    live.putAll(spill.bySlot());
    return spill
        .store()
        .add(collect(live, spill.endSlot(), call))
        .add(spill.reload())
        .add(plan.noteOwn());
  }

  private Code collect(Map<Integer, Fact> live, int termsSlot, Code call) {
    List<Integer> termSlots = new ArrayList<>();
    List<Integer> arraySlots = new ArrayList<>(List.of(termsSlot));
    Set<Fact> arrays = new HashSet<>();
    live.forEach(
        (slot, fact) -> {
          if (fact.kind() == Kind.TERM) {
            termSlots.add(slot);
          } else if (flow.holdsTerms(fact) && arrays.add(fact)) {
            arraySlots.add(slot);
          }
        });

    Code code = new Code().pushCount(termSlots.size()).add(new IntInsnNode(NEWARRAY, T_LONG));
    for (int index = 0; index < termSlots.size(); index++) {
      code.op(DUP).pushCount(index).loadLong(termSlots.get(index)).op(LASTORE);
    }
    code.local(ASTORE, termsSlot);
    code.pushCount(arraySlots.size()).add(new TypeInsnNode(ANEWARRAY, "[J"));
    for (int index = 0; index < arraySlots.size(); index++) {
      code.op(DUP).pushCount(index).loadObject(arraySlots.get(index)).op(AASTORE);
    }
    code.add(call);
    for (int index = 0; index < termSlots.size(); index++) {
      code.loadObject(termsSlot).pushCount(index).op(LALOAD).storeLong(termSlots.get(index));
    }
    return code;
  }

  private static List<LabelNode> targets(AbstractInsnNode instruction) {
    List<LabelNode> targets = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }
}
