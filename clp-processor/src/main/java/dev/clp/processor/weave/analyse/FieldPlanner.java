package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETFIELD;

import dev.clp.processor.generate.RootTables;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.plan.RootField;
import dev.clp.processor.weave.plan.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Plans the barriers on {@code @Term} fields, and their calls. */
final class FieldPlanner {
  private static final int CONSTANT = ACC_STATIC | ACC_FINAL;

  private FieldPlanner() {}

  static List<RootField> rootsOf(ClassNode type, ClassIndex index) {
    return type.fields.stream()
        .filter(field -> ClassIndex.isTerm(field) && !isConstant(field))
        .map(field -> new RootField(field, tableOf(type, field, index)))
        .toList();
  }

  static void planBarriers(
      ClassNode user, Iterable<AbstractInsnNode> code, ClassIndex index, Steps steps) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FieldInsnNode access) {
        ClassIndex.Field target = index.termField(access);
        if (target != null && index.storesPointer(access)) {
          steps.add(access, beforeStore(user, target, index));
        } else if (target != null
            && access.getOpcode() == GETFIELD
            && hasReadBarrier(target, index)) {
          steps.add(access, Step.Simple.READ_BARRIER);
        }
      }
    }
  }

  /** A class that the first release wove has none. */
  private static boolean hasReadBarrier(ClassIndex.Field field, ClassIndex index) {
    return index.willHave(
        field.owner(), Names.readBarrierName(field.node().name), Names.READ_BARRIER_DESCRIPTOR);
  }

  private static Step beforeStore(ClassNode user, ClassIndex.Field target, ClassIndex index) {
    ClassNode owner = target.owner();
    FieldNode field = target.node();
    if (isConstant(field)) {
      return Step.Simple.COPY_TO_STATIC;
    }
    String descriptor = Names.barrierDescriptor(owner.name, (field.access & ACC_STATIC) != 0);
    if (!index.willHave(owner, Names.barrierName(field.name), descriptor)) {
      throw new WeavingException(
          "it stores in the @Term field "
              + field.name
              + " of "
              + owner.name.replace('/', '.')
              + ", which was compiled without the clp processor. Rebuild that class with it");
    }
    // The field may yet be moved up to a superclass, so another class does not name this one.
    boolean takesAnyHolder =
        !index.areNestmates(user, owner.name)
            && index.willHave(
                owner, Names.barrierName(field.name), Names.barrierDescriptor(Names.OBJECT, false));
    return new Step.WriteBarrier(takesAnyHolder ? Names.OBJECT : owner.name);
  }

  /** Local classes have no generated table, because annotation processing does not see them. */
  private static @Nullable String tableOf(ClassNode type, FieldNode field, ClassIndex index) {
    ClassNode table = index.find(RootTables.nameFor(type.name));
    return table != null && ClassIndex.declaredField(table, field.name) != null ? table.name : null;
  }

  private static boolean isConstant(FieldNode field) {
    return (field.access & CONSTANT) == CONSTANT;
  }
}
