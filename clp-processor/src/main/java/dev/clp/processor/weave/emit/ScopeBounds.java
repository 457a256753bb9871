package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.plan.MethodPlan;
import dev.clp.processor.weave.plan.Scope.Entry;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Enters a method's scope, and pops it on every way out. All returns jump to one epilogue, which
 * lies outside every exception handler's range: a scope that was popped twice would collect its
 * caller's cells.
 */
final class ScopeBounds {
  private final MethodNode method;
  private final Entry entry;
  private final MethodEditor editor;
  private final ScopeCode scope;

  // The scope's handler covers the code from start on. A constructor that enters before its super
  // call has a second one for the code up to that call.
  private final LabelNode start = new LabelNode();
  private final LabelNode earlyStart = new LabelNode();
  private final LabelNode earlyEnd = new LabelNode();
  private final LabelNode epilogue = new LabelNode();
  private final LabelNode lastResort = new LabelNode();

  private boolean returns;

  ScopeBounds(MethodPlan plan, MethodEditor editor, ScopeCode scope) {
    this.method = plan.code();
    this.entry = plan.scope().entry();
    this.editor = editor;
    this.scope = scope;
  }

  Code onEntry() {
    return switch (entry) {
      case AT_START -> scope.enter().add(start);
      case AFTER_SUPER_CALL -> scope.clearLocals();
      case BEFORE_SUPER_CALL -> scope.enter().add(earlyStart);
    };
  }

  void atSuperCall(AbstractInsnNode call) {
    if (entry == Entry.AFTER_SUPER_CALL) {
      editor.insertAfter(call, scope.enter().add(start));
    } else {
      editor.insertBefore(call, new Code().add(earlyEnd));
      editor.insertAfter(call, new Code().add(start));
    }
  }

  /** A return may leave operands behind, as Eclipse's compiler has it do; a jump may not. */
  Code jumpToEpilogue(List<Type> operands) {
    returns = true;
    int extra = operands.size() - (method.desc.endsWith(")V") ? 0 : 1);
    Code code = new Code();
    if (extra > 0) {
      Spill result = new Spill(operands.subList(extra, operands.size()), editor.scratchSlot());
      code.add(result.store());
      code.add(new Spill(operands.subList(0, extra), result.endSlot()).store());
      code.add(result.reload());
    }
    return code.jump(GOTO, epilogue);
  }

  void appendExits() {
    LabelNode end = new LabelNode();
    editor.append(new Code().add(end));
    if (returns) {
      appendEpilogue();
    }
    appendHandler(start, end, List.of(), guarded(scope.leaveByThrow()));
    if (entry == Entry.BEFORE_SUPER_CALL) {
      appendHandler(
          earlyStart, earlyEnd, List.of(Opcodes.UNINITIALIZED_THIS), scope.leaveByThrow());
    }
    if (scope.mayHavePlainCaller()) {
      editor.append(handler(lastResort, List.of(), scope.abandon()));
    }
  }

  private void appendEpilogue() {
    Type result = Type.getReturnType(method.desc);
    List<Object> stack =
        result.equals(Type.VOID_TYPE) ? List.of() : List.of(MethodEditor.frameType(result));
    Code code = new Code().add(epilogue).add(editor.newFrame(List.of(), stack));
    editor.append(code.add(guarded(scope.leaveByReturn())).op(result.getOpcode(IRETURN)));
  }

  /** Catches what the user's own handlers let through. */
  private void appendHandler(LabelNode from, LabelNode to, List<Object> firstLocals, Code leave) {
    LabelNode label = new LabelNode();
    editor.append(handler(label, firstLocals, leave));
    method.tryCatchBlocks.add(new TryCatchBlockNode(from, to, label, null));
  }

  private Code handler(LabelNode label, List<Object> firstLocals, Code body) {
    FrameNode frame = editor.newFrame(firstLocals, List.of("java/lang/Throwable"));
    return new Code().add(label).add(frame).add(body).op(ATHROW);
  }

  /** The call that pops the scope may itself overflow the stack. */
  private Code guarded(Code leave) {
    if (!scope.mayHavePlainCaller()) {
      return leave;
    }
    LabelNode from = new LabelNode();
    LabelNode to = new LabelNode();
    method.tryCatchBlocks.add(new TryCatchBlockNode(from, to, lastResort, null));
    return new Code().add(from).add(leave).add(to);
  }
}
