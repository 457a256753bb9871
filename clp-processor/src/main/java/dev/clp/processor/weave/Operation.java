package dev.clp.processor.weave;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The method of {@code ClpOps} that replaces one of {@code Clp}. Its class file says whether it
 * takes the heap and what it allocates, so the weaver keeps no list of operations.
 */
record Operation(String name, String descriptor, Effect effect) {
  static @Nullable Operation of(MethodInsnNode call, ClassIndex index) {
    if (!call.owner.equals(Names.CLP) && !TailCalls.isExtension(call)) {
      return null;
    }
    ClassNode operations = index.find(Names.CLP_OPS);
    if (operations != null) {
      if (ClassIndex.declaredMethod(operations, call.name, call.desc) != null) {
        return new Operation(call.name, call.desc, Effect.NONE);
      }
      MethodNode method =
          ClassIndex.declaredMethod(operations, call.name, Names.withHeap(call.desc));
      if (method != null) {
        return new Operation(method.name, method.desc, effectOf(method));
      }
    }
    throw new WeavingException(
        "the class file behind Clp."
            + call.name
            + " cannot be read. Put clp-runtime, at the processor's version, on the class path");
  }

  boolean takesHeap() {
    return effect != Effect.NONE;
  }

  private static Effect effectOf(MethodNode method) {
    if (Annotations.contain(method.invisibleAnnotations, Names.ALLOCATES)) {
      return Effect.ALLOCATES;
    }
    return Annotations.contain(method.invisibleAnnotations, Names.MAY_BOX_REAL)
        ? Effect.BOXES_REALS
        : Effect.USES_HEAP;
  }
}
