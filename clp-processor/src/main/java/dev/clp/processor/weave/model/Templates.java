package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The unwoven code of the library's higher-order functions. Weaving the runtime keeps a copy of
 * each function that is marked {@code @Template}, which nothing calls, for weaving its users to
 * read.
 */
public final class Templates {
  private static final String SUFFIX = "$template";

  private final ClassIndex index;
  private final Map<String, Optional<ClassNode>> owners = new HashMap<>();

  Templates(ClassIndex index) {
    this.index = index;
  }

  /** The copies to add to a class once it has been woven. To be called before that. */
  public static List<MethodNode> keptFrom(ClassNode type) {
    List<MethodNode> copies = new ArrayList<>();
    for (MethodNode method : type.methods) {
      if (Annotations.contain(method.invisibleAnnotations, Names.TEMPLATE)) {
        int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
        MethodNode copy = new MethodNode(access, method.name + SUFFIX, method.desc, null, null);
        method.accept(copy);
        copy.invisibleAnnotations.removeIf(annotation -> !annotation.desc.equals(Names.TERM));
        copies.add(copy);
      }
    }
    return copies;
  }

  /** The template of the method that is called, which must not be changed. */
  public @Nullable MethodNode of(MethodInsnNode call) {
    ClassNode owner =
        Names.isApi(call.owner)
            ? owners.computeIfAbsent(call.owner, index::loadWithCode).orElse(null)
            : null;
    return owner == null ? null : ClassIndex.declaredMethod(owner, call.name + SUFFIX, call.desc);
  }
}
