package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A twin is a synthetic copy of a list function that takes the heap as a last parameter, so that
 * one list function calls another without looking it up. It is a whole copy under the same name,
 * not a bridge, so stack traces gain no frames.
 *
 * <p>Whether a method has a twin depends on its declaration alone. Callers that were compiled
 * against it therefore survive any change to its body.
 */
final class Twins {
  private final ClassIndex index;
  private final Predicate<String> isBeingWoven;
  private final boolean callTwins;

  Twins(ClassIndex index, Predicate<String> isBeingWoven, boolean callTwins) {
    this.index = index;
    this.isBeingWoven = isBeingWoven;
    this.callTwins = callTwins;
  }

  boolean isDueFor(ClassNode owner, MethodNode method) {
    boolean madeForEnum =
        (owner.access & ACC_ENUM) != 0
            && (method.name.equals("values") || method.name.equals("valueOf"));
    return (method.access & (ACC_SYNTHETIC | ACC_ABSTRACT | ACC_NATIVE)) == 0
        && !method.name.startsWith("<")
        && !madeForEnum
        && !isOverridable(owner, method)
        && isMarked(owner, method);
  }

  /** Whether the call can go to a twin. */
  boolean existsFor(MethodInsnNode call) {
    ClassIndex.Method target = callTwins ? index.resolve(call) : null;
    if (target == null || !isDueFor(target.owner(), target.node())) {
      return false;
    }
    return isBeingWoven.test(target.owner().name)
        || ClassIndex.declaredMethod(target.owner(), call.name, Names.withHeap(call.desc)) != null;
  }

  /** Whether {@code @ListFunction} is on the method or on a class around it. */
  boolean isMarked(ClassNode owner, MethodNode method) {
    return markOf(owner, method) != null;
  }

  /** The method's own {@code @ListFunction}, or else that of the nearest class around it. */
  @Nullable AnnotationNode markOf(ClassNode owner, MethodNode method) {
    AnnotationNode mark = Annotations.find(method.invisibleAnnotations, Names.LIST_FUNCTION);
    for (ClassNode type = owner; type != null && mark == null; type = enclosing(type)) {
      mark = Annotations.find(type.invisibleAnnotations, Names.LIST_FUNCTION);
    }
    return mark;
  }

  static boolean isOverridable(ClassNode owner, MethodNode method) {
    return (method.access & (ACC_STATIC | ACC_PRIVATE | ACC_FINAL)) == 0
        && (owner.access & ACC_FINAL) == 0
        && !method.name.equals(Names.CONSTRUCTOR);
  }

  /** Copies the code alone. The copy keeps the original's descriptor until it has been woven. */
  static MethodNode copyOf(MethodNode method) {
    int access = (method.access | ACC_SYNTHETIC) & ~ACC_VARARGS;
    String[] exceptions = method.exceptions.toArray(String[]::new);
    MethodNode twin = new MethodNode(access, method.name, method.desc, null, exceptions);
    method.accept(twin);
    twin.parameters = null;
    twin.visibleAnnotations = null;
    twin.invisibleAnnotations = null;
    twin.visibleTypeAnnotations = null;
    twin.invisibleTypeAnnotations = null;
    twin.visibleParameterAnnotations = null;
    twin.invisibleParameterAnnotations = null;
    twin.visibleAnnotableParameterCount = 0;
    twin.invisibleAnnotableParameterCount = 0;
    return twin;
  }

  private @Nullable ClassNode enclosing(ClassNode type) {
    for (InnerClassNode inner : type.innerClasses) {
      if (inner.name.equals(type.name) && inner.outerName != null) {
        return index.find(inner.outerName);
      }
    }
    return type.outerClass == null ? null : index.find(type.outerClass);
  }
}
