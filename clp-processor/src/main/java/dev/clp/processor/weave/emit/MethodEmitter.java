package dev.clp.processor.weave.emit;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.Operation;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.Site;
import dev.clp.processor.weave.plan.Step;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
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

  /** The code as the plan's positions count it. */
  private final AbstractInsnNode[] code;

  private final MethodEditor editor;
  private final HeapAccess heap;
  private final ScopeCode scope;
  private final ScopeBounds bounds;
  private final RootCode roots;

  MethodEmitter(MethodPlan plan) {
    this.plan = plan;
    this.code = plan.code().instructions.toArray();
    this.editor = new MethodEditor(plan.code());
    this.heap = new HeapAccess(plan, editor);
    this.scope = new ScopeCode(plan.scope(), heap, editor);
    this.bounds = new ScopeBounds(plan, editor, scope);
    this.roots = new RootCode(scope, heap, editor.scratchSlot());
  }

  void emit() {
    for (Site site : plan.sites()) {
      emitStep(site.step(), code[site.position()]);
    }
    Code prologue = heap.onEntry();
    if (plan.scope().exists()) {
      prologue.add(bounds.onEntry());
      bounds.appendExits();
    }
    editor.prepend(prologue);
    editor.trimFrames();
  }

  /**
   * The steps at one instruction nest: the first to begin before it is the last to end after it.
   */
  private void emitStep(Step step, AbstractInsnNode at) {
    if (step instanceof Step.Unwind) {
      editor.insertBefore(at, scope.unwind());
    } else if (step instanceof Step.Safepoint point) {
      editor.insertBefore(at, roots.safepoint(point, code[point.resumeAt()]));
    } else if (step instanceof Step.EnterLazily) {
      editor.insertBefore(at, scope.enterLazily());
    } else if (step instanceof Step.HoldRoots hold) {
      editor.insertBefore(at, roots.hold(hold.roots()));
      editor.insertAfter(at, scope.releaseRoots());
    } else if (step instanceof Step.CallOut) {
      editor.insertBefore(at, scope.callOut());
      editor.insertAfter(at, scope.resume());
    } else if (step instanceof Step.SuperCall) {
      bounds.atSuperCall(at);
    } else if (step instanceof Step.WriteBarrier barrier) {
      editor.insertBefore(
          at, FieldBarriers.call(barrier, (FieldInsnNode) at, heap.load(), editor.scratchSlot()));
    } else if (step instanceof Step.CopyToStatic) {
      editor.insertBefore(
          at, heap.load().callStatic(Names.CONSTANTS, "freeze", Names.withHeap("(J)J")));
    } else if (step instanceof Step.CallOverload) {
      editor.insertBefore(at, heap.load());
      MethodInsnNode call = (MethodInsnNode) at;
      call.desc = Names.withHeap(call.desc);
    } else {
      editor.replace(at, replacement(step));
    }
  }

  private Code replacement(Step step) {
    if (step instanceof Step.CallOperation call) {
      Operation operation = call.operation();
      Code arguments = operation.takesHeap() ? heap.load() : new Code();
      return arguments.callStatic(operation.owner(), operation.name(), operation.descriptor());
    } else if (step instanceof Step.UseHeap) {
      return heap.load();
    } else if (step instanceof Step.LinkSymbol symbol) {
      return new Code().linkConstant("symbol", "symbol", "J", symbol.name());
    } else if (step instanceof Step.Fold) {
      return new Code();
    } else if (step instanceof Step.Leave leave) {
      return bounds.jumpToEpilogue(leave.operands());
    }
    throw new IllegalArgumentException("no code for " + step);
  }
}
