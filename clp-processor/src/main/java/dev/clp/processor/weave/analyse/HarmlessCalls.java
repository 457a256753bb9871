package dev.clp.processor.weave.analyse;

import dev.clp.processor.weave.bytecode.Names;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Calls into the JDK that are known never to come back into the user's code. */
final class HarmlessCalls {
  /** Final classes whose methods can reach other code only through an object argument. */
  private static final Set<String> VALUE_CLASSES =
      Set.of(
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/lang/String",
          "java/lang/StringBuilder",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double");

  private static final Set<String> ROOT_CLASSES =
      Set.of("java/lang/Object", "java/lang/Record", "java/lang/Enum");

  private HarmlessCalls() {}

  static boolean includes(AbstractInsnNode instruction, ClassNode caller) {
    if (instruction instanceof MethodInsnNode call) {
      // In a subclass's constructor, an exception's constructor can run an override.
      return worksOnValues(call) || (makesException(call) && !call.owner.equals(caller.superName));
    }
    return instruction instanceof InvokeDynamicInsnNode site && joinsValues(site);
  }

  private static boolean worksOnValues(MethodInsnNode call) {
    if (call.owner.equals("java/util/Objects")) {
      return call.name.equals("requireNonNull") && !call.desc.contains("Supplier");
    }
    boolean constructsRoot =
        call.name.equals(Names.CONSTRUCTOR) && ROOT_CLASSES.contains(call.owner);
    return (constructsRoot || VALUE_CLASSES.contains(call.owner)) && takesOnlyValues(call.desc);
  }

  private static boolean makesException(MethodInsnNode call) {
    return call.name.equals(Names.CONSTRUCTOR)
        && call.owner.startsWith("java/lang/")
        && (call.owner.endsWith("Exception") || call.owner.endsWith("Error"))
        && takesOnlyValues(call.desc);
  }

  private static boolean joinsValues(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")
        && takesOnlyValues(site.desc);
  }

  private static boolean takesOnlyValues(String descriptor) {
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      if (parameter.getSort() >= Type.ARRAY
          && !parameter.getInternalName().equals("java/lang/String")) {
        return false;
      }
    }
    return true;
  }
}
