package dev.clp.processor.weave;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.model.ClassIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Records in a class the woven format that it needs, and has it refuse a runtime with a lower one.
 *
 * <p>The format is read off the finished code: it is the highest {@code @Since} of all that the
 * code names in the runtime. So no pass has to declare what it emits, and none can forget to. Every
 * runtime has the first format, so a class that needs no more gets no check.
 */
record FormatStamp(ClassNode woven, ClassIndex index) {

  void apply() {
    int format = FormatCheck.FIRST_FORMAT;
    for (MethodNode method : woven.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        format = Math.max(format, formatNeededBy(instruction));
      }
    }
    woven.visitAnnotation(Names.WOVEN, false);
    woven.visitAnnotation(Names.WOVEN_FORMAT_TYPE, false).visit("value", format);
    if (format > FormatCheck.FIRST_FORMAT) {
      FormatCheck.addTo(woven, format);
    }
  }

  private int formatNeededBy(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && Names.isRuntime(call.owner)) {
      return formatOfMethod(call.owner, call.name, call.desc);
    }
    if (instruction instanceof InvokeDynamicInsnNode site && Names.isRuntime(site.bsm.getOwner())) {
      return formatOfMethod(site.bsm.getOwner(), site.bsm.getName(), site.bsm.getDesc());
    }
    if (instruction instanceof FieldInsnNode access && Names.isRuntime(access.owner)) {
      return formatOfField(access.owner, access.name);
    }
    return FormatCheck.FIRST_FORMAT;
  }

  private int formatOfMethod(String owner, String name, String descriptor) {
    ClassNode type = index.find(owner);
    MethodNode method = type == null ? null : ClassIndex.declaredMethod(type, name, descriptor);
    // This weaver is newer than the runtime that it compiles against, which cannot give a format.
    if (method == null
        && (owner.startsWith(Names.OPS_PREFIX) || owner.equals(Names.TERM_FIELD))
        && !Names.isRuntime(woven.name)) {
      throw WeavingException.missingFromRuntime(Names.simpleName(owner) + "." + name);
    }
    return formatOfMember(type, method == null ? null : method.invisibleAnnotations);
  }

  private int formatOfField(String owner, String name) {
    ClassIndex.Field field = index.resolveField(owner, name);
    if (field == null && !Names.isRuntime(woven.name)) {
      throw WeavingException.missingFromRuntime(Names.simpleName(owner) + "." + name);
    }
    return formatOfMember(
        index.find(owner), field == null ? null : field.node().invisibleAnnotations);
  }

  private static int formatOfMember(@Nullable ClassNode type, @Nullable List<AnnotationNode> own) {
    return Math.max(formatIn(type == null ? null : type.invisibleAnnotations), formatIn(own));
  }

  private static int formatIn(@Nullable List<AnnotationNode> annotations) {
    AnnotationNode mark = Annotations.find(annotations, Names.SINCE);
    return mark == null ? FormatCheck.FIRST_FORMAT : (Integer) mark.values.get(1);
  }
}
