package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;

import dev.clp.processor.weave.Effects.Route;
import dev.clp.processor.weave.ScopePlan.Style;
import dev.clp.processor.weave.TermInterpreter.Fact;
import dev.clp.processor.weave.TermInterpreter.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Rewrites one body of a list function in place, as the paper's preprocessor does (section 4):
 *
 * <pre>
 * Memory heap = Scopes.heap();          // a twin is handed it
 * long outer = Scopes.enter(heap);
 * try {
 *   result = the user's code;
 * } catch (Throwable e) {
 *   Scopes.leave(outer, heap);
 *   throw e;
 * }
 * return Scopes.leave(result, outer, heap);
 * </pre>
 *
 * <p>No handler may cover a constructor's call to its superclass. So a constructor enters its scope
 * after that call, unless it handles terms before it. Then the call is made as a call out: if it
 * throws, the scope left behind is an open one, and plain code can go on collecting under it.
 */
final class FunctionWeaver {
  private final ClassContext context;
  private final MethodNode method;
  private final TermSignature signature;
  private final boolean isTwin;
  private final MethodEditor editor;
  private final TermFlow flow;
  private final @Nullable AbstractInsnNode superCall;

  /** The position of the first instruction that runs inside the scope. */
  private final int firstInScope;

  private final List<CollectionPoints.Loop> loops;
  private final ScopePlan plan;
  private final Captures captures;
  private final HeldTerms held;

  FunctionWeaver(
      ClassContext context,
      MethodNode method,
      TermSignature signature,
      Effect effect,
      boolean isTwin) {
    this.context = context;
    this.method = method;
    this.signature = signature;
    this.isTwin = isTwin;
    editor = new MethodEditor(method);
    flow = new TermFlow(context.className(), method, signature, context.index());
    superCall = findSuperCall();
    firstInScope = superCall == null || worksBefore(superCall) ? 0 : flow.positionOf(superCall) + 1;

    loops = CollectionPoints.loops(flow, context.effects());
    Style style = chooseStyle(effect);
    boolean needsOwn =
        effect == Effect.MAY_MARK
            && (straddlesSuperCall() || inScope().stream().anyMatch(this::callsOut));
    plan =
        new ScopePlan(
            style,
            effect == Effect.NONE ? ScopePlan.NO_SLOT : editor.addLocal(Names.MEMORY),
            style == Style.NONE ? ScopePlan.NO_SLOT : editor.addLocal(Opcodes.LONG),
            needsOwn ? editor.addLocal(Opcodes.LONG) : ScopePlan.NO_SLOT);
    captures = new Captures(flow, context.index());
    held = new HeldTerms(flow, captures, plan, editor.scratchSlot());
  }

  void weave() {
    for (AbstractInsnNode instruction : inScope()) {
      if (flow.isReachable(instruction)
          && context.effects().callAt(instruction).mayStartMarking()) {
        held.plan(instruction);
      }
    }
    if (plan.style() != Style.NONE) {
      addCollectionPoints();
    }
    if (plan.style() == Style.IF_BOXING) {
      addLateEntries();
    }
    CallRewriter rewriter = new CallRewriter(context, editor, plan, held);
    for (AbstractInsnNode instruction : inScope()) {
      if (!instruction.equals(superCall)) {
        rewriter.rewrite(instruction);
      }
    }
    Code prologue = findHeap();
    if (plan.style() != Style.NONE) {
      addScope(prologue);
    }
    editor.prepend(prologue);
    if (isTwin) {
      method.desc = Names.withHeap(method.desc);
    }
  }

  /** With no loop and no callee that boxes, a function leaves its caller a few doubles at most. */
  private Style chooseStyle(Effect effect) {
    Style style = Style.choose(effect, signature, isTwin);
    boolean isLeaf = loops.isEmpty() && inScope().stream().noneMatch(this::callsBoxingTwin);
    return style == Style.IF_BOXING && isLeaf ? Style.NONE : style;
  }

  /** Once for each straight run of code, before its first call of a function that may box. */
  private void addLateEntries() {
    boolean entered = false;
    for (AbstractInsnNode instruction : inScope()) {
      entered &= !(instruction instanceof FrameNode);
      if (!entered && callsBoxingTwin(instruction)) {
        editor.insertBefore(instruction, plan.enterIfBoxing());
        entered = true;
      }
    }
  }

  private boolean callsBoxingTwin(AbstractInsnNode instruction) {
    Effects.Call call = context.effects().callAt(instruction);
    return call.route() == Route.TWIN && call.effect().isAtLeast(Effect.BOXES_REALS);
  }

  private Code findHeap() {
    if (plan.heapSlot() == ScopePlan.NO_SLOT) {
      return new Code();
    }
    // The user's locals may reuse the slot of a twin's last parameter, so it is copied out.
    List<Type> arguments = MethodEditor.argumentTypes(context.className(), method);
    int parameterSlot = arguments.stream().mapToInt(Type::getSize).sum();
    Code code = isTwin ? new Code().loadObject(parameterSlot) : new Code().lookUpHeap();
    return code.local(ASTORE, plan.heapSlot());
  }

  private void addCollectionPoints() {
    CollectionPoints points = new CollectionPoints(flow, plan, editor.scratchSlot());
    Map<AbstractInsnNode, Code> insertions = new LinkedHashMap<>();
    for (CollectionPoints.Loop loop : loops) {
      if (mayCollectAt(loop.next())) {
        insertions.merge(loop.point(), points.in(loop), Code::add);
      }
    }
    for (LabelNode handler :
        method.tryCatchBlocks.stream().map(b -> b.handler).distinct().toList()) {
      if (flow.isReachable(handler)) {
        LabelNode start = startOfHandlerBody(handler);
        Code code = afterInterruptedCall();
        if (start.equals(handler)
            && plan.style() != Style.IF_BOXING
            && isCatchBlock(handler)
            && mayCollectAt(handler)) {
          code.add(points.atHandler(handler));
        }
        insertions.merge(MethodEditor.instructionAt(start), code, (loop, first) -> first.add(loop));
      }
    }
    for (AbstractInsnNode call : flow.instructions()) {
      if (CollectionPoints.asksForCollection(call)
          && flow.isReachable(call)
          && mayCollectAt(call)) {
        insertions.merge(call, points.onRequest(call), Code::add);
      }
    }
    for (AbstractInsnNode call : CollectionPoints.recoveries(method, flow, context.effects())) {

      if (mayCollectAt(call)) {
        insertions.merge(call, points.toRecover(call), Code::add);
      }
    }
    insertions.forEach(
        (instruction, code) -> {
          if (flow.positionOf(instruction) >= firstInScope) {
            editor.insertBefore(instruction, code);
          }
        });
  }

  private boolean mayCollectAt(AbstractInsnNode point) {
    return captures.pendingAt(point).isEmpty();
  }

  private Code afterInterruptedCall() {
    return (plan.ownSlot() == ScopePlan.NO_SLOT ? new Code() : plan.resume()).add(held.afterAny());
  }

  /** javac lets some handlers cover their own start, and HotSpot will not compile a call there. */
  private LabelNode startOfHandlerBody(LabelNode handler) {
    int position = flow.positionOf(handler);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (block.handler.equals(handler)
          && flow.positionOf(block.start) <= position
          && position < flow.positionOf(block.end)) {
        return block.end;
      }
    }
    return handler;
  }

  private boolean isCatchBlock(LabelNode handler) {
    return method.tryCatchBlocks.stream()
        .anyMatch(block -> block.handler.equals(handler) && block.type != null);
  }

  private void addScope(Code prologue) {
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    editor.append(new Code().add(end));
    Exits exits = new Exits(method, editor, plan);
    exits.onReturn(signature.returnsTerm(), flow);
    exits.onThrow(start, end, false, afterInterruptedCall());
    if (superCall == null) {
      prologue.add(plan.enter()).add(start);
    } else if (firstInScope > 0) {
      prologue.op(LCONST_0).storeLong(plan.outerSlot());
      if (plan.ownSlot() != ScopePlan.NO_SLOT) {
        prologue.op(LCONST_0).storeLong(plan.ownSlot());
      }
      editor.insertAfter(superCall, plan.enter().add(start));
    } else {
      LabelNode earlyStart = new LabelNode();
      LabelNode earlyEnd = new LabelNode();
      boolean callsOut = plan.ownSlot() != ScopePlan.NO_SLOT;
      prologue.add(plan.enter()).add(earlyStart);
      editor.insertBefore(superCall, held.before(superCall));
      editor.insertAfter(superCall, held.after(superCall));
      editor.insertBefore(superCall, (callsOut ? plan.callOut() : new Code()).add(earlyEnd));
      editor.insertAfter(
          superCall, new Code().add(start).add(callsOut ? plan.resume() : new Code()));
      exits.onThrow(earlyStart, earlyEnd, true, afterInterruptedCall());
    }
  }

  private List<AbstractInsnNode> inScope() {
    List<AbstractInsnNode> instructions = flow.instructions();
    return instructions.subList(firstInScope, instructions.size());
  }

  private boolean straddlesSuperCall() {
    return superCall != null && firstInScope == 0;
  }

  private boolean callsOut(AbstractInsnNode instruction) {
    return context.effects().callAt(instruction).route() == Route.CALL_OUT;
  }

  private boolean worksBefore(AbstractInsnNode call) {
    return flow.instructions().subList(0, flow.positionOf(call)).stream()
        .anyMatch(context.listFunctions()::handlesTerm);
  }

  private @Nullable AbstractInsnNode findSuperCall() {
    for (AbstractInsnNode instruction : flow.instructions()) {
      if (instruction instanceof MethodInsnNode call
          && call.name.equals(Names.CONSTRUCTOR)
          && flow.isReachable(call)) {
        List<Fact> stack = flow.stackAt(call);
        if (stack.get(stack.size() - 1 - Type.getArgumentCount(call.desc)).kind() == Kind.THIS) {
          return call;
        }
      }
    }
    return null;
  }
}
