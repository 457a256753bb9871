package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A lambda's body carries no annotations; its terms are those of the interface it implements. */
final class Lambdas {
  private static final int INTERFACE_METHOD_TYPE = 0;
  private static final int IMPLEMENTATION = 1;

  private final ClassNode type;
  private final ClassIndex index;
  private final Map<String, TermSignature> signatures = new HashMap<>();

  private Lambdas(ClassNode type, ClassIndex index) {
    this.type = type;
    this.index = index;
  }

  /** Also turns each method reference to a primitive into a lambda, which can then be woven. */
  static Lambdas prepare(ClassNode type, ClassIndex index) {
    Lambdas lambdas = new Lambdas(type, index);
    for (MethodNode method : List.copyOf(type.methods)) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof InvokeDynamicInsnNode site && createsLambda(site)) {
          lambdas.note(site, line);
        }
      }
    }
    return lambdas;
  }

  static boolean createsLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  static boolean isBody(MethodNode method) {
    return (method.access & ACC_SYNTHETIC) != 0 && method.name.startsWith("lambda$");
  }

  TermSignature signatureOf(MethodNode method) {
    return isBody(method)
        ? signatures.getOrDefault(method.name + method.desc, TermSignature.PLAIN)
        : index.signatureOf(type, method);
  }

  private void note(InvokeDynamicInsnNode site, int line) {
    Handle body = (Handle) site.bsmArgs[IMPLEMENTATION];
    if (Operation.of(body.getOwner(), body.getName(), body.getDesc(), index) != null) {
      body = addBridge(type, body, line);
      // Call sites with the same arguments may share the array.
      site.bsmArgs = site.bsmArgs.clone();
      site.bsmArgs[IMPLEMENTATION] = body;
    }
    String implemented = Type.getReturnType(site.desc).getInternalName();
    String descriptor = ((Type) site.bsmArgs[INTERFACE_METHOD_TYPE]).getDescriptor();
    TermSignature signature = index.signature(implemented, site.name, descriptor);
    if (body.getOwner().equals(type.name) && signature.hasTerms()) {
      signatures.put(body.getName() + body.getDesc(), signature);
    }
  }

  private static Handle addBridge(ClassNode type, Handle operation, int line) {
    String name = "lambda$" + operation.getName() + "$clp" + type.methods.size();
    String descriptor = operation.getDesc();
    MethodNode bridge =
        new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, descriptor, null, null);
    LabelNode start = new LabelNode();
    bridge.instructions.add(start);
    bridge.instructions.add(new LineNumberNode(line, start));
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      bridge.visitVarInsn(parameter.getOpcode(ILOAD), bridge.maxLocals);
      bridge.maxLocals += parameter.getSize();
    }
    bridge.visitMethodInsn(
        INVOKESTATIC, operation.getOwner(), operation.getName(), descriptor, false);
    bridge.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    bridge.maxStack = bridge.maxLocals + 2;
    type.methods.add(bridge);
    boolean inInterface = (type.access & ACC_INTERFACE) != 0;
    return new Handle(H_INVOKESTATIC, type.name, name, descriptor, inInterface);
  }
}
