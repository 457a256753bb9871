package dev.clp.processor.weave;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The method that replaces a primitive of the public API: for {@code Clp.car} it is {@code
 * ClpOps.car}. Its class file says whether it takes the heap and what it allocates, so the weaver
 * keeps no list of operations.
 */
record Operation(String owner, String name, String descriptor, Effect effect) {
  static @Nullable Operation of(MethodInsnNode call, ClassIndex index) {
    String owner = TailCalls.isExtension(call) ? Names.CLP : call.owner;
    return of(owner, call.name, call.desc, index);
  }

  static @Nullable Operation of(String owner, String name, String descriptor, ClassIndex index) {
    if (!owner.startsWith(Names.API_PREFIX) || owner.indexOf('/', Names.API_PREFIX.length()) >= 0) {
      return null;
    }
    ClassNode operations =
        index.find(Names.OPS_PREFIX + owner.substring(Names.API_PREFIX.length()) + "Ops");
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
      throw new WeavingException(
          "the class file behind Clp."
              + name
              + " cannot be read. Put clp-runtime, at the processor's version, on the class path");
    }
    return null;
  }

  boolean takesHeap() {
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
