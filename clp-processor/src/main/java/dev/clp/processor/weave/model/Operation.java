package dev.clp.processor.weave.model;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The method that replaces a primitive of the public API: for {@code Clp.car} it is {@code
 * ClpOps.car}. Its class file says whether it takes the heap and what it allocates, so the weaver
 * keeps no list of operations.
 */
public record Operation(String owner, String name, String descriptor, Effect effect) {
  public static @Nullable Operation of(MethodInsnNode call, ClassIndex index) {
    String owner = KnownCall.EXTEND.isAt(call) ? Names.CLP : call.owner;
    return of(owner, call.name, call.desc, index);
  }

  public static @Nullable Operation of(
      String owner, String name, String descriptor, ClassIndex index) {
    if (!Names.isApi(owner) && !owner.equals(Names.RECORDS)) {
      return generated(owner, name, descriptor, index);
    }
    ClassNode operations = index.find(Names.OPS_PREFIX + Names.simpleName(owner) + "Ops");
    if (operations != null) {
      if (ClassIndex.declaredMethod(operations, name, descriptor) != null) {
        return new Operation(operations.name, name, descriptor, Effect.NONE);
      }
      MethodNode method = ClassIndex.declaredMethod(operations, name, Names.withHeap(descriptor));
      if (method != null) {
        return new Operation(operations.name, name, method.desc, effectOf(method));
      }
    }
    if (owner.equals(Names.CLP)) {
      throw WeavingException.missingFromRuntime("Clp." + name);
    }
    return null;
  }

  /** Whether the class is generated, and its methods are operations that get no scope. */
  public static boolean isMadeOfOperations(ClassNode type) {
    return Annotations.contain(type.invisibleAnnotations, Names.PRIMITIVES);
  }

  /**
   * A record's accessor is replaced by its heap overload. All such methods have a term in the
   * signature.
   */
  private static @Nullable Operation generated(
      String owner, String name, String descriptor, ClassIndex index) {
    ClassNode type = descriptor.contains("J") ? index.find(owner) : null;
    if (type == null || !isMadeOfOperations(type)) {
      return null;
    }
    MethodNode method = ClassIndex.declaredMethod(type, name, descriptor);
    return method == null
        ? null
        : new Operation(owner, name, Names.withHeap(descriptor), effectOf(method));
  }

  /** Whether the call is of the {@code make} that makes a dynamic record. */
  public static boolean makesRecord(MethodInsnNode call, ClassIndex index) {
    Operation operation = generated(call.owner, call.name, call.desc, index);
    return operation != null && operation.effect() == Effect.ALLOCATES;
  }

  public boolean takesHeap() {
    return effect != Effect.NONE;
  }

  private static Effect effectOf(MethodNode method) {
    if (Annotations.contain(method.invisibleAnnotations, Names.MAY_COPY)) {
      return Effect.MAY_MARK;
    }
    if (Annotations.contain(method.invisibleAnnotations, Names.ALLOCATES)) {
      return Effect.ALLOCATES;
    }
    return Annotations.contain(method.invisibleAnnotations, Names.MAY_BOX_REAL)
        ? Effect.BOXES_REALS
        : Effect.USES_HEAP;
  }
}
