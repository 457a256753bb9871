package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A lambda's body carries no annotations; its terms are those of the interface it implements. */
public final class Lambdas {
  /** Where, among the arguments of a site that creates a lambda, its body is named. */
  public static final int BODY_ARGUMENT = 1;

  private static final int INTERFACE_METHOD_ARGUMENT = 0;

  private final Map<String, TermSignature> signatures = new HashMap<>();

  Lambdas(ClassNode type, ClassIndex index) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site && createsLambda(site)) {
          Handle body = (Handle) site.bsmArgs[BODY_ARGUMENT];
          TermSignature signature = implementedAt(site, index);
          if (body.getOwner().equals(type.name) && signature.hasTerms()) {
            signatures.put(body.getName() + body.getDesc(), signature);
          }
        }
      }
    }
  }

  public static boolean createsLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  public static boolean isBody(MethodNode method) {
    return (method.access & ACC_SYNTHETIC) != 0 && method.name.startsWith("lambda$");
  }

  TermSignature signatureOf(MethodNode body) {
    return signatures.getOrDefault(body.name + body.desc, TermSignature.PLAIN);
  }

  private static TermSignature implementedAt(InvokeDynamicInsnNode site, ClassIndex index) {
    String implemented = Type.getReturnType(site.desc).getInternalName();
    String descriptor = ((Type) site.bsmArgs[INTERFACE_METHOD_ARGUMENT]).getDescriptor();
    return index.signature(implemented, site.name, descriptor);
  }
}
