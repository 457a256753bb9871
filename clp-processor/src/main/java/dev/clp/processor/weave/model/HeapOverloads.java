package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Instructions;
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
 * it therefore survive any change to its body. A function that can be overridden has a forwarder in
 * its place, so they survive the loss of a {@code final} too.
 */
public record HeapOverloads(ClassIndex index, boolean areCalled) {

  private static final int MAX_ARGUMENT_SLOTS = 255;

  public boolean isDueFor(ClassNode owner, MethodNode method) {
    boolean madeForEnum =
        (owner.access & ACC_ENUM) != 0
            && (method.name.equals("values") || method.name.equals("valueOf"));
    return ((method.access & (ACC_SYNTHETIC | ACC_ABSTRACT | ACC_NATIVE)) == 0
            || isDeclaredByWeaver(method))
        && !madeForEnum
        && !isOverridable(owner, method)
        && canHaveHeap(owner, method);
  }

  /** No compiler marks a private synthetic method. See {@link ClassIndex#declareListFunction}. */
  static boolean isDeclaredByWeaver(MethodNode method) {
    return (method.access & (ACC_SYNTHETIC | ACC_PRIVATE)) == (ACC_SYNTHETIC | ACC_PRIVATE)
        && Annotations.contain(method.invisibleAnnotations, Names.LIST_FUNCTION);
  }

  /** Whether an earlier version of the method may have had an overload. A bridge stands for one. */
  public boolean needsForwarder(ClassNode owner, MethodNode method) {
    boolean isCompilers = (method.access & (ACC_SYNTHETIC | ACC_BRIDGE)) == ACC_SYNTHETIC;
    return (method.access & (ACC_STATIC | ACC_PRIVATE | ACC_ABSTRACT | ACC_NATIVE)) == 0
        && !isCompilers
        && canHaveHeap(owner, method)
        && !isDueFor(owner, method);
  }

  /**
   * Whether a call that {@link #canTake} an overload keeps working if the target's class changes in
   * a way that Java allows. A function with no term in its signature may lose its mark, or be
   * hidden by a plain one. A forwarder would turn a call to {@code super} into a virtual one.
   */
  public boolean isLasting(MethodInsnNode call, ClassNode caller) {
    ClassIndex.Method target = index.resolveMethod(call.owner, call.name, call.desc);
    boolean isNear =
        target != null
            && target.owner().name.equals(call.owner)
            && index.areNestmates(caller, call.owner);
    return isNear || (call.getOpcode() != INVOKESPECIAL && index.signature(call).hasTerms());
  }

  private boolean canHaveHeap(ClassNode owner, MethodNode method) {
    return !method.name.startsWith("<")
        && Instructions.argumentSlots(method) < MAX_ARGUMENT_SLOTS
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
