package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.plan.Forwarder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Writes a {@link Forwarder}. */
final class Forwarders {
  private Forwarders() {}

  static MethodNode of(Forwarder forwarder, ClassNode type) {
    MethodNode target = forwarder.target();
    List<Type> arguments = Instructions.argumentTypes(type.name, target);
    Code call = new Code();
    int slot = 0;
    for (Type argument : arguments) {
      call.local(argument.getOpcode(ILOAD), slot);
      slot += argument.getSize();
    }
    int opcode = (type.access & ACC_INTERFACE) != 0 ? INVOKEINTERFACE : INVOKEVIRTUAL;
    call.add(new MethodInsnNode(opcode, type.name, target.name, target.desc));

    int access = ACC_SYNTHETIC | (target.access & (ACC_PUBLIC | ACC_PROTECTED));
    MethodNode method = new Code().toMethod(access, target.name, Names.withHeap(target.desc));
    int exit = Type.getReturnType(target.desc).getOpcode(IRETURN);
    Code code = forwarder.callsOut() ? asCallOut(call, exit, slot, method) : call.op(exit);
    method.instructions = code.instructions();
    return method;
  }

  /** The caller took this for a call of a list function, so it will not resume its own scope. */
  private static Code asCallOut(Code call, int exit, int heapSlot, MethodNode method) {
    int ownSlot = heapSlot + 1;
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    LabelNode handler = new LabelNode();
    Code code = callScopes(new Code(), "own", "()J", heapSlot).storeLong(ownSlot);
    callScopes(code.loadLong(ownSlot), "callOut", "(J)V", heapSlot);
    code.add(start).add(call).add(end);
    callScopes(code.loadLong(ownSlot), "resume", "(J)V", heapSlot).op(exit);

    List<Object> locals = new ArrayList<>(Collections.nCopies(heapSlot, Opcodes.TOP));
    locals.addAll(List.of(Names.MEMORY, Opcodes.LONG));
    code.add(handler).add(MethodEditor.frame(locals, List.of("java/lang/Throwable")));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handler, null));
    return callScopes(code.loadLong(ownSlot), "resume", "(J)V", heapSlot).op(ATHROW);
  }

  private static Code callScopes(Code code, String name, String descriptor, int heapSlot) {
    return code.loadObject(heapSlot).callStatic(Names.SCOPES, name, Names.withHeap(descriptor));
  }
}
