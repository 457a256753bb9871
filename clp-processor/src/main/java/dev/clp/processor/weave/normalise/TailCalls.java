package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.POP;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.flow.Captures;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.HeapOverloads;
import dev.clp.processor.weave.model.ListFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a self call into a jump when its result is returned, either as it is or as the cdr of new
 * conses. In the second case the conses are made at once, and the hole in the last one is filled by
 * the next round; nobody can see them until the method returns, so no effect changes its order.
 *
 * <p>This is a promise to users, whose programs count on the constant stack, so it has no switch.
 */
final class TailCalls {
  private final ListFunction function;
  private final ClassIndex index;
  private final MethodNode method;
  private final List<Type> arguments;
  private final LabelNode loop = new LabelNode();
  private int headSlot;
  private int lastSlot;

  TailCalls(ListFunction function, ClassIndex index) {
    this.function = function;
    this.index = index;
    this.method = function.method();
    this.arguments = Instructions.argumentTypes(function.owner().name, method);
  }

  void convert() {
    List<AbstractInsnNode> selfCalls = selfCalls();
    Map<AbstractInsnNode, Integer> jumps = consesOfEachJump(selfCalls);
    if (jumps.size() < selfCalls.size() && isDemanded()) {
      throw new WeavingException(
          method.name + " demands tailRecursive, but one of its self calls cannot become a jump");
    }
    if (!jumps.isEmpty()) {
      rewrite(jumps);
      removeDeadCode(new TermFlow(function, index));
    }
  }

  private List<AbstractInsnNode> selfCalls() {
    return Stream.of(method.instructions.toArray())
        .filter(
            node -> Instructions.isCallTo(node, function.owner().name, method.name, method.desc))
        .toList();
  }

  /** The self calls that can become jumps, each with the conses that wait for its result. */
  private Map<AbstractInsnNode, Integer> consesOfEachJump(List<AbstractInsnNode> selfCalls) {
    if (selfCalls.isEmpty()
        || HeapOverloads.isOverridable(function.owner(), method)
        || (method.access & ACC_SYNCHRONIZED) != 0
        || method.name.equals(Names.CONSTRUCTOR)) {
      return Map.of();
    }
    TermFlow flow = new TermFlow(function, index);
    Captures captures = new Captures(flow, index);
    TailPositions positions = new TailPositions(method);
    Map<AbstractInsnNode, Integer> jumps = new LinkedHashMap<>();
    for (AbstractInsnNode call : selfCalls) {
      int conses = positions.consesBeforeReturn(call);
      if (conses != TailPositions.NOT_IN_TAIL
          && flow.isReachable(call)
          && flow.stackAt(call).size() == conses + arguments.size()
          && !lendsTerms(call, flow, captures)) {
        jumps.put(call, conses);
      }
    }
    return jumps;
  }

  private boolean isDemanded() {
    return Annotations.enables(index.listFunctionMark(function.owner(), method), "tailRecursive");
  }

  /** Terms in a closure or a varargs array are good only while the caller's cells stay put. */
  private static boolean lendsTerms(AbstractInsnNode call, TermFlow flow, Captures captures) {
    return !captures.pendingAt(call).isEmpty()
        || flow.stackAt(call).stream()
            .anyMatch(operand -> operand.newArray() != null && flow.holdsTerms(operand));
  }

  private void rewrite(Map<AbstractInsnNode, Integer> jumps) {
    MethodEditor editor = new MethodEditor(method);
    Code prologue = new Code();
    if (jumps.values().stream().anyMatch(conses -> conses > 0)) {
      headSlot = editor.addLocal(Opcodes.LONG);
      lastSlot = editor.addLocal(Opcodes.LONG);
      prologue.op(LCONST_0).storeLong(headSlot).op(LCONST_0).storeLong(lastSlot);
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction.getOpcode() == LRETURN) {
          editor.insertBefore(instruction, extendList());
        }
      }
    }
    prologue.add(loop);
    if (Instructions.frameAt(method.instructions.getFirst()) == null) {
      List<Object> locals = arguments.stream().map(MethodEditor::frameType).toList();
      prologue.add(editor.newFrame(locals, List.of()));
    }
    editor.prepend(prologue);
    jumps.forEach((call, conses) -> editor.replace(call, jumpBack(conses, editor.scratchSlot())));
    method.maxLocals += 2;
    method.maxStack += 6;
  }

  /** Takes the stack from the pending cars and the call's arguments to empty. */
  private Code jumpBack(int conses, int scratchSlot) {
    Code code = new Code();
    int slot = Instructions.argumentSlots(method);
    for (int position = arguments.size() - 1; position >= 0; position--) {
      Type type = arguments.get(position);
      slot -= type.getSize();
      if (position == 0 && (method.access & ACC_STATIC) == 0) {
        String descriptor = "(Ljava/lang/Object;)Ljava/lang/Object;";
        code.op(DUP).callStatic("java/util/Objects", "requireNonNull", descriptor).op(POP);
      }
      code.local(type.getOpcode(ISTORE), slot);
    }
    if (conses > 0) {
      code.op(LCONST_0).add(KnownCall.CONS.newCall());
      code.op(DUP2).storeLong(scratchSlot);
      for (int made = 1; made < conses; made++) {
        code.add(KnownCall.CONS.newCall());
      }
      code.add(extendList()).storeLong(headSlot).loadLong(scratchSlot).storeLong(lastSlot);
    }
    return code.jump(GOTO, loop);
  }

  private Code extendList() {
    return new Code().loadLong(headSlot).loadLong(lastSlot).add(KnownCall.EXTEND.newCall());
  }

  /** What followed a converted call has no frame, so the verifier would refuse it. */
  private void removeDeadCode(TermFlow flow) {
    for (AbstractInsnNode node : flow.instructions()) {
      if (!flow.isReachable(node) && !(node instanceof LabelNode)) {
        method.instructions.remove(node);
      }
    }
    if (method.localVariables != null) {
      method.localVariables.removeIf(variable -> !flow.isReachable(variable.start));
    }
  }
}
