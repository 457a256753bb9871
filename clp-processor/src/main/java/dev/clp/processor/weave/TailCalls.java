package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Turns a self call into a jump when its result is returned, either as it is or as the cdr of new
 * conses. In the second case the conses are made at once, and the hole in the last one is filled by
 * the next round; nobody can see them until the method returns, so no effect changes its order.
 */
final class TailCalls {
  private static final String EXTEND = "extend";
  private static final String EXTEND_DESCRIPTOR = "(JJJ)J";
  private static final int NOT_IN_TAIL = -1;

  private final String owner;
  private final MethodNode method;
  private final List<Type> arguments;
  private final LabelNode loop = new LabelNode();
  private int headSlot;
  private int lastSlot;

  private TailCalls(String owner, MethodNode method) {
    this.owner = owner;
    this.method = method;
    this.arguments = MethodEditor.argumentTypes(owner, method);
  }

  /** Converts what it can, and returns whether every self call was converted. */
  static boolean convert(
      ClassNode type, MethodNode method, TermSignature signature, ClassIndex index) {
    TailCalls pass = new TailCalls(type.name, method);
    List<AbstractInsnNode> selfCalls = pass.selfCalls();
    boolean convertible =
        !Twins.isOverridable(type, method)
            && (method.access & ACC_SYNCHRONIZED) == 0
            && !method.name.equals(Names.CONSTRUCTOR);
    if (selfCalls.isEmpty() || !convertible) {
      return selfCalls.isEmpty();
    }
    TermFlow flow = new TermFlow(type.name, method, signature, index);
    Captures captures = new Captures(flow, index);
    Map<AbstractInsnNode, Integer> sites = new LinkedHashMap<>();
    for (AbstractInsnNode call : selfCalls) {
      int conses = pass.consesBeforeReturn(call);
      if (conses != NOT_IN_TAIL
          && flow.isReachable(call)
          && flow.stackAt(call).size() == conses + pass.arguments.size()
          && !lendsTerms(call, flow, captures)) {
        sites.put(call, conses);
      }
    }
    if (!sites.isEmpty()) {
      pass.rewrite(sites);
      pass.removeDeadCode(new TermFlow(type.name, method, signature, index));
    }
    return sites.size() == selfCalls.size();
  }

  /** Whether the call is one that this pass added, still without its heap argument. */
  static boolean isExtension(MethodInsnNode call) {
    return call.owner.equals(Names.CLP_OPS)
        && call.name.equals(EXTEND)
        && call.desc.equals(EXTEND_DESCRIPTOR);
  }

  /** Terms in a closure or a varargs array are good only while the caller's cells stay put. */
  private static boolean lendsTerms(AbstractInsnNode call, TermFlow flow, Captures captures) {
    return !captures.pendingAt(call).isEmpty()
        || flow.stackAt(call).stream()
            .anyMatch(operand -> operand.newArray() != null && flow.holdsTerms(operand));
  }

  private List<AbstractInsnNode> selfCalls() {
    return List.of(method.instructions.toArray()).stream()
        .filter(instruction -> isCallTo(instruction, owner, method.name, method.desc))
        .toList();
  }

  private int consesBeforeReturn(AbstractInsnNode call) {
    int conses = 0;
    Set<AbstractInsnNode> seen = new HashSet<>();
    AbstractInsnNode current = call;
    while (seen.add(current) && !isGuarded(current)) {
      current =
          MethodEditor.instructionAt(
              current.getOpcode() == GOTO ? ((JumpInsnNode) current).label : current.getNext());
      if (current.getOpcode() >= IRETURN && current.getOpcode() <= RETURN) {
        return conses;
      }
      if (current.getOpcode() == IFEQ || current.getOpcode() == IFNE) {
        return returnsTestedValue((JumpInsnNode) current) ? conses : NOT_IN_TAIL;
      }
      if (Operation.isCons(current)) {
        conses++;
      } else if (current.getOpcode() != GOTO) {
        break;
      }
    }
    return NOT_IN_TAIL;
  }

  /** After the last operand of {@code &&} or {@code ||}, its value is tested and made anew. */
  private boolean returnsTestedValue(JumpInsnNode test) {
    boolean jumpsIfTrue = test.getOpcode() == IFNE;
    return Type.getReturnType(method.desc).equals(Type.BOOLEAN_TYPE)
        && returnsConstant(test.label, jumpsIfTrue)
        && returnsConstant(test.getNext(), !jumpsIfTrue);
  }

  private static boolean returnsConstant(AbstractInsnNode start, boolean value) {
    AbstractInsnNode constant = afterJumps(start);
    return constant.getOpcode() == (value ? ICONST_1 : ICONST_0)
        && afterJumps(constant.getNext()).getOpcode() == IRETURN;
  }

  private static AbstractInsnNode afterJumps(AbstractInsnNode start) {
    Set<AbstractInsnNode> seen = new HashSet<>();
    AbstractInsnNode current = MethodEditor.instructionAt(start);
    while (current.getOpcode() == GOTO && seen.add(current)) {
      current = MethodEditor.instructionAt(((JumpInsnNode) current).label);
    }
    return current;
  }

  private boolean isGuarded(AbstractInsnNode instruction) {
    int position = method.instructions.indexOf(instruction);
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (method.instructions.indexOf(block.start) <= position
          && position < method.instructions.indexOf(block.end)) {
        return true;
      }
    }
    return false;
  }

  private void rewrite(Map<AbstractInsnNode, Integer> sites) {
    MethodEditor editor = new MethodEditor(method);
    Code prologue = new Code();
    if (sites.values().stream().anyMatch(conses -> conses > 0)) {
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
    if (MethodEditor.frameAt(method.instructions.getFirst()) == null) {
      List<Object> locals = arguments.stream().map(MethodEditor::frameType).toList();
      prologue.add(editor.newFrame(locals, List.of()));
    }
    editor.prepend(prologue);
    sites.forEach((call, conses) -> editor.replace(call, jumpBack(conses, editor.scratchSlot())));
    method.maxLocals += 2;
    method.maxStack += 6;
  }

  /** Takes the stack from the pending cars and the call's arguments to empty. */
  private Code jumpBack(int conses, int scratchSlot) {
    Code code = new Code();
    int slot = arguments.stream().mapToInt(Type::getSize).sum();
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
      code.op(LCONST_0).callStatic(Names.CLP, "cons", Names.CONS_DESCRIPTOR);
      code.op(DUP2).storeLong(scratchSlot);
      for (int made = 1; made < conses; made++) {
        code.callStatic(Names.CLP, "cons", Names.CONS_DESCRIPTOR);
      }
      code.add(extendList()).storeLong(headSlot).loadLong(scratchSlot).storeLong(lastSlot);
    }
    return code.jump(GOTO, loop);
  }

  private Code extendList() {
    return new Code()
        .loadLong(headSlot)
        .loadLong(lastSlot)
        .callStatic(Names.CLP_OPS, EXTEND, EXTEND_DESCRIPTOR);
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

  private static boolean isCallTo(
      AbstractInsnNode instruction, String owner, String name, String descriptor) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals(owner)
        && call.name.equals(name)
        && call.desc.equals(descriptor);
  }
}
