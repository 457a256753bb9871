package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.weave.TermInterpreter.Fact;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Pops the scope on every way out of a method. All returns jump to one epilogue, which lies outside
 * every exception handler's range: a scope that was popped twice would collect its caller's cells.
 */
final class Exits {
  private final MethodNode method;
  private final MethodEditor editor;
  private final ScopePlan plan;

  Exits(MethodNode method, MethodEditor editor, ScopePlan plan) {
    this.method = method;
    this.editor = editor;
    this.plan = plan;
  }

  void onReturn(boolean returnsTerm, TermFlow flow) {
    LabelNode epilogue = new LabelNode();
    boolean returns = false;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN) {
        editor.replace(instruction, keepOnlyResult(flow.stackAt(instruction)).jump(GOTO, epilogue));
        returns = true;
      }
    }
    if (returns) {
      Type result = Type.getReturnType(method.desc);
      List<Object> stack =
          result.equals(Type.VOID_TYPE) ? List.of() : List.of(MethodEditor.frameType(result));
      editor.append(
          new Code()
              .add(epilogue)
              .add(editor.newFrame(List.of(), stack))
              .add(plan.leave(returnsTerm && result.equals(Type.LONG_TYPE)))
              .op(result.getOpcode(IRETURN)));
    }
  }

  /** A return may leave operands behind, as Eclipse's compiler has it do; a jump may not. */
  private Code keepOnlyResult(List<Fact> stack) {
    int extra = stack.size() - (method.desc.endsWith(")V") ? 0 : 1);
    Code code = new Code();
    if (extra > 0) {
      Spill result = new Spill(stack.subList(extra, stack.size()), editor.scratchSlot());
      code.add(result.store());
      code.add(new Spill(stack.subList(0, extra), result.endSlot()).store()).add(result.reload());
    }
    return code;
  }

  /**
   * Catches what the user's own handlers let through.
   *
   * @param beforeSuper whether the range is a constructor's code before it calls its superclass's
   * @param tidy what an interrupted call has left to do
   */
  void onThrow(LabelNode start, LabelNode end, boolean beforeSuper, Code tidy) {
    LabelNode handler = new LabelNode();
    List<Object> locals = beforeSuper ? List.of(Opcodes.UNINITIALIZED_THIS) : List.of();
    editor.append(
        new Code()
            .add(handler)
            .add(editor.newFrame(locals, List.of("java/lang/Throwable")))
            .add(tidy)
            .add(plan.leave(false))
            .op(ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handler, null));
  }
}
