package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Lambdas;
import dev.clp.processor.weave.model.Operation;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns each method reference to a primitive, such as {@code Clp::car}, into a lambda to weave. */
final class MethodReferences {
  private MethodReferences() {}

  static void replaceByLambdas(ClassNode type, ClassIndex index) {
    for (MethodNode method : List.copyOf(type.methods)) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof InvokeDynamicInsnNode site
            && Lambdas.createsLambda(site)
            && site.bsmArgs[Lambdas.BODY_ARGUMENT] instanceof Handle body
            && Operation.of(body.getOwner(), body.getName(), body.getDesc(), index) != null) {
          // Call sites with the same arguments may share the array.
          site.bsmArgs = site.bsmArgs.clone();
          site.bsmArgs[Lambdas.BODY_ARGUMENT] = addBridge(type, body, line);
        }
      }
    }
  }

  private static Handle addBridge(ClassNode type, Handle operation, int line) {
    String name = "lambda$" + operation.getName() + "$clp" + type.methods.size();
    String descriptor = operation.getDesc();
    MethodNode bridge =
        new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(bridge, bridge.access, name, descriptor);
    code.visitLineNumber(line, code.mark());
    code.loadArgs();
    code.visitMethodInsn(
        INVOKESTATIC, operation.getOwner(), operation.getName(), descriptor, false);
    code.returnValue();
    bridge.maxLocals = Instructions.argumentSlots(bridge);
    bridge.maxStack = bridge.maxLocals + 2;
    type.methods.add(bridge);
    boolean inInterface = (type.access & ACC_INTERFACE) != 0;
    return new Handle(H_INVOKESTATIC, type.name, name, descriptor, inInterface);
  }
}
