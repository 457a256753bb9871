package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.Step;
import dev.clp.processor.weave.plan.Step.CallOverload.UnderDebugger;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Rewrites one method in place, as the preprocessor of Oda's paper does (section 4):
 *
 * <pre>
 * Memory heap = Scopes.heap();          // a heap overload is handed it
 * long outer = Scopes.enter(heap);
 * try {
 *   result = the user's code, with the plan's steps;
 * } catch (Throwable e) {
 *   Scopes.leave(outer, heap);
 *   throw e;
 * }
 * return Scopes.leave(result, outer, heap);
 * </pre>
 */
final class MethodEmitter {
  private final MethodPlan plan;

  private final MethodEditor editor;
  private final HeapAccess heap;
  private final ScopeCode scope;
  private final ScopeBounds bounds;
  private final RootCode roots;
  private final LateFrames frames = new LateFrames();

  MethodEmitter(MethodPlan plan) {
    this.plan = plan;

    this.editor = new MethodEditor(plan.code());
    this.heap = new HeapAccess(plan, editor);
    this.scope = new ScopeCode(plan.scope(), heap, editor);
    this.bounds = new ScopeBounds(plan, editor, scope);
    this.roots =
        new RootCode(scope, heap, editor.scratchSlot(), frames, plan.code().tryCatchBlocks);
  }

  void emit(String owner) {
    for (AbstractInsnNode instruction : plan.code().instructions.toArray()) {
      plan.stepsAt(instruction).forEach(step -> emitStep(step, instruction));
    }
    Code prologue = heap.onEntry();
    if (plan.scope().exists()) {
      prologue.add(bounds.onEntry());
      bounds.appendExits();
    }
    editor.prepend(prologue);
    frames.fillIn(owner, plan.code(), plan.isOverload());
    editor.trimFrames();
    if (plan.isOutOfLine()) {
      OutOfLine.pad(plan.code());
    }
  }

  /**
   * The steps at one instruction nest: the first to begin before it is the last to end after it.
   */
  private void emitStep(Step step, AbstractInsnNode at) {
    if (step instanceof Step.Safepoint point) {
      editor.insertBefore(at, roots.safepoint(point));
    } else if (step instanceof Step.HoldRoots hold) {
      editor.insertBefore(at, roots.hold(hold.roots()));
      editor.insertAfter(at, scope.releaseRoots());
    } else if (step instanceof Step.WriteBarrier barrier) {
      editor.insertBefore(
          at, FieldBarriers.call(barrier, (FieldInsnNode) at, heap.load(), editor.scratchSlot()));
    } else if (step instanceof Step.CallOperation call) {
      Operation target = call.operation();
      Code arguments = target.takesHeap() ? heap.load() : new Code();
      editor.replace(at, arguments.callStatic(target.owner(), target.name(), target.descriptor()));
    } else if (step instanceof Step.CallOverload call) {
      editor.replace(at, callOverload((MethodInsnNode) at, call.underDebugger()));
    } else if (step instanceof Step.ReadByKind read) {
      editor.replace(at, readByKind(read.operation()));
    } else if (step instanceof Step.LinkSymbol symbol) {
      editor.replace(at, new Code().linkConstant("symbol", "symbol", "J", symbol.name()));
    } else if (step instanceof Step.Leave leave) {
      editor.replace(at, bounds.jumpToEpilogue(leave.operands()));
    } else {
      emitSimpleStep((Step.Simple) step, at);
    }
  }

  private void emitSimpleStep(Step.Simple step, AbstractInsnNode at) {
    switch (step) {
      case RESUME -> editor.insertBefore(at, scope.resume());
      case RELEASE -> editor.insertBefore(at, scope.releaseRoots());
      case READ_BARRIER ->
          editor.insertBefore(at, FieldBarriers.callBeforeRead((FieldInsnNode) at));
      case ENTER_LAZILY -> editor.insertBefore(at, scope.enterLazily());
      case CALL_OUT -> {
        editor.insertBefore(at, scope.callOut());
        editor.insertAfter(at, scope.resume());
      }
      case SUPER_CALL -> bounds.atSuperCall(at);
      case COPY_TO_STATIC ->
          editor.insertBefore(
              at, heap.load().callStatic(Names.CONSTANTS, "freeze", Names.withHeap("(J)J")));

      case USE_HEAP -> editor.replace(at, heap.load());
      case FOLD -> editor.replace(at, new Code());
    }
  }

  private Code readByKind(String operation) {
    String read = Names.withHeap("(J)J");
    LabelNode before = new LabelNode();
    LabelNode other = new LabelNode();
    LabelNode done = new LabelNode();
    return new Code()
        .add(before)
        .op(DUP2)
        .add(heap.load().callStatic(Names.READS, "unlessDynamicCons", Names.withHeap("(J)I")))
        .jump(IFNE, other)
        .add(heap.load().callStatic(Names.READS, operation + "OfDynamic", read))
        .jump(GOTO, done)
        .add(frames.target(other, before))
        .add(heap.load().callStatic(Names.READS, operation + "OfOther", read))
        .add(frames.target(done, before));
  }

  private Code callOverload(MethodInsnNode original, UnderDebugger underDebugger) {
    MethodInsnNode overload = (MethodInsnNode) original.clone(Map.of());
    overload.desc = Names.withHeap(original.desc);
    if (underDebugger == UnderDebugger.SAME) {
      return heap.load().add(overload);
    }
    LabelNode before = new LabelNode();
    LabelNode usual = new LabelNode();
    LabelNode after = new LabelNode();
    LabelNode done = new LabelNode();
    Code code = new Code().add(new FieldInsnNode(GETSTATIC, Names.DEBUGGER, "IS_PRESENT", "Z"));
    code.jump(IFEQ, usual).add(before);
    if (underDebugger == UnderDebugger.CALL_OUT_TO_ORIGINAL) {
      code.add(scope.callOut()).add(original.clone(Map.of())).add(scope.resume());
    } else {
      code.add(original.clone(Map.of()));
    }
    code.add(after).jump(GOTO, done);
    return code.add(frames.target(usual, before))
        .add(heap.load())
        .add(overload)
        .add(frames.target(done, after));
  }
}
