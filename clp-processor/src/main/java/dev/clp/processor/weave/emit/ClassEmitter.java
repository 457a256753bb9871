package dev.clp.processor.weave.emit;

import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.plan.ClassPlan;
import dev.clp.processor.weave.plan.MethodPlan;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;

/** The last stage. It carries out a plan, and can see no analysis and no other class. */
public final class ClassEmitter {
  private ClassEmitter() {}

  public static void emit(ClassPlan plan, ClassNode type) {
    for (MethodPlan method : plan.methods()) {
      new MethodEmitter(method).emit(type.name);
      if (method.isOverload()) {
        method.code().desc = Names.withHeap(method.code().desc);
        type.methods.add(method.code());
      }
    }
    List<FieldBarriers> barriers =
        plan.fields().stream()
            .map(root -> new FieldBarriers(type, root.field(), root.table()))
            .toList();
    barriers.forEach(FieldBarriers::addWriteBarrier);
    SerialVersions.pin(type);
    barriers.forEach(FieldBarriers::addBarriersForAnyHolder);
    plan.forwarders().forEach(forwarder -> type.methods.add(Forwarders.of(forwarder, type)));
  }
}
