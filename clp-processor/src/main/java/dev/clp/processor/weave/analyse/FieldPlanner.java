package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import dev.clp.processor.generate.RootTables;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.plan.RootField;
import dev.clp.processor.weave.plan.Step;
import java.util.List;
import java.util.Objects;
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

  static void planStores(Iterable<AbstractInsnNode> code, ClassIndex index, Steps steps) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FieldInsnNode store && index.storesPointer(store)) {
        steps.add(store, beforeStore(Objects.requireNonNull(index.termField(store)), index));
      }
    }
  }

  private static Step beforeStore(ClassIndex.Field target, ClassIndex index) {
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
    return new Step.WriteBarrier(owner.name);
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
