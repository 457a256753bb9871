package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.plan.Roots;
import dev.clp.processor.weave.plan.Roots.Root;
import dev.clp.processor.weave.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The code that shows a method's roots to the collectors. A loop's safepoint is:
 *
 * <pre>
 * if (Scopes.isDue(heap)) {
 *   long[] terms = Scopes.terms(count, heap);   // the heap's own array, filled with the live terms
 *   Scopes.collect(Scopes.only(terms, heap), heap);
 *   the live terms = terms;
 * }
 * </pre>
 *
 * <p>Operands that are waiting, as under a loop in a switch expression, go to locals meanwhile. No
 * call is made between the collection and the reloading, so nothing can throw there.
 */
record RootCode(
    ScopeCode scope,
    HeapAccess heap,
    int scratchSlot,
    LateFrames frames,
    List<TryCatchBlockNode> tryBlocks) {
  private static final int MAX_KEPT_AT_ONCE = 4;
  private static final String EXHAUSTION = "java/lang/VirtualMachineError";

  Code safepoint(Step.Safepoint point) {
    AbstractInsnNode resumeAt = point.resumeAt();
    Roots roots = point.roots();
    return switch (point.trigger()) {
      case BACK_EDGE, BRANCH_END ->
          scope.isDue().jump(IFEQ, (LabelNode) resumeAt).add(withRoots(roots, scope.collect()));
      case LOOP_HEAD -> scope.isDue().add(collectIfTrue(roots, resumeAt));
      case CATCH -> inHandler(roots, scope.releaseAnyRoots(), scope.collect());
      case REQUEST -> withRoots(roots, heap.callScopes("collectAll", "([[J)V"));
      case RECOVERY -> inHandler(roots, new Code(), heap.callScopes("recover", "([[J)V"));
    };
  }

  /** Pushes the roots on the shadow stack. */
  Code hold(Roots roots) {
    Spill spill = new Spill(roots.spilled(), scratchSlot);
    Code code = spill.store();
    List<Root> terms = roots.members().stream().filter(root -> !root.isArray()).toList();
    for (int first = 0; first < terms.size(); first += MAX_KEPT_AT_ONCE) {
      List<Root> some = terms.subList(first, Math.min(first + MAX_KEPT_AT_ONCE, terms.size()));
      some.forEach(root -> code.loadLong(spill.slotOf(root)));
      code.add(heap.callScopes("keep", "(" + "J".repeat(some.size()) + ")V"));
    }
    for (Root array : roots.members().stream().filter(Root::isArray).toList()) {
      code.loadObject(spill.slotOf(array)).add(heap.callScopes("keep", "([J)V"));
    }
    return code.add(spill.reload());
  }

  /** For code that comes just after a label, whose frame therefore still holds at its end. */
  private Code collectIfTrue(Roots roots, AbstractInsnNode label) {
    FrameNode frame = Objects.requireNonNull(Instructions.frameAt(label));
    LabelNode done = new LabelNode();
    Code code = new Code().jump(IFEQ, done).add(withRoots(roots, scope.collect()));
    return code.add(done).add(MethodEditor.frame(frame.local, frame.stack));
  }

  /**
   * A handler must go on though the stack or Java's memory is exhausted, so this may be left out.
   */
  private Code inHandler(Roots roots, Code first, Code call) {
    Spill spill = new Spill(roots.spilled(), scratchSlot);
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    LabelNode failed = new LabelNode();
    LabelNode done = new LabelNode();
    Code code = spill.store().add(start).add(first);
    code.add(heap.callScopes("isDueInHandler", "()Z")).jump(IFEQ, done);
    code.add(passRoots(roots, spill, call)).add(end).jump(GOTO, done);
    code.add(frames.handler(failed, start, spill.endSlot(), EXHAUSTION)).op(POP);
    code.add(frames.target(done, start, spill.endSlot()));
    tryBlocks.add(0, new TryCatchBlockNode(start, end, failed, EXHAUSTION));
    return code.add(spill.reload()).add(scope.noteOwn());
  }

  private Code withRoots(Roots roots, Code call) {
    Spill spill = new Spill(roots.spilled(), scratchSlot);
    return spill
        .store()
        .add(passRoots(roots, spill, call))
        .add(spill.reload())
        .add(scope.noteOwn());
  }

  /** Hands the roots to a call that may move them, and reads them back. */
  private Code passRoots(Roots roots, Spill spill, Code call) {
    int termsSlot = spill.endSlot();
    List<Integer> terms = new ArrayList<>();
    List<Integer> arrays = new ArrayList<>(List.of(termsSlot));
    roots.members().forEach(root -> (root.isArray() ? arrays : terms).add(spill.slotOf(root)));

    Code code = new Code().pushCount(terms.size()).add(heap.callScopes("terms", "(I)[J"));
    for (int index = 0; index < terms.size(); index++) {
      code.op(DUP).pushCount(index).loadLong(terms.get(index)).op(LASTORE);
    }
    code.local(ASTORE, termsSlot);
    if (arrays.size() == 1) {
      code.loadObject(termsSlot).add(heap.callScopes("only", "([J)[[J"));
    } else {
      code.pushCount(arrays.size()).add(new TypeInsnNode(ANEWARRAY, "[J"));
      for (int index = 0; index < arrays.size(); index++) {
        code.op(DUP).pushCount(index).loadObject(arrays.get(index)).op(AASTORE);
      }
    }
    code.add(call);
    for (int index = 0; index < terms.size(); index++) {
      code.loadObject(termsSlot).pushCount(index).op(LALOAD).storeLong(terms.get(index));
    }
    return code;
  }
}
