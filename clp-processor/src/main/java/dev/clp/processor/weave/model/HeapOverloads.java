package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.clp.processor.weave.bytecode.Names;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The calling convention between woven classes, which is released. A marked function that cannot be
 * overridden has a heap overload: a synthetic method of the same name that takes the heap as a last
 * parameter, so that one list function calls another without looking the heap up. The overload is a
 * whole copy, not a bridge, so stack traces gain no frames.
 *
 * <p>Whether a method has one depends on its declaration alone. Callers that were compiled against
 * it therefore survive any change to its body.
 */
public record HeapOverloads(ClassIndex index, boolean areCalled) {

  public boolean isDueFor(ClassNode owner, MethodNode method) {
    boolean madeForEnum =
        (owner.access & ACC_ENUM) != 0
            && (method.name.equals("values") || method.name.equals("valueOf"));
    return (method.access & (ACC_SYNTHETIC | ACC_ABSTRACT | ACC_NATIVE)) == 0
        && !method.name.startsWith("<")
        && !madeForEnum
        && !isOverridable(owner, method)
        && index.listFunctionMark(owner, method) != null;
  }

  /** Whether the call can go to a heap overload. */
  public boolean canTake(MethodInsnNode call) {
    ClassIndex.Method target =
        areCalled ? index.resolveMethod(call.owner, call.name, call.desc) : null;
    return target != null
        && isDueFor(target.owner(), target.node())
        && index.willHave(target.owner(), call.name, Names.withHeap(call.desc));
  }

  public static boolean isOverridable(ClassNode owner, MethodNode method) {
    return (method.access & (ACC_STATIC | ACC_PRIVATE | ACC_FINAL)) == 0
        && (owner.access & ACC_FINAL) == 0
        && !method.name.equals(Names.CONSTRUCTOR);
  }
}
