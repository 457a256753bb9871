package dev.clp.processor.weave.bytecode;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The few calls that the weaver knows by name. It finds all other operations in the runtime. */
public final class KnownCalls {
  private static final String CONS_DESCRIPTOR = "(JJ)J";
  private static final String EXTEND_DESCRIPTOR = "(JJJ)J";

  private KnownCalls() {}

  /** The {@code cons} that makes a dynamic cell. */
  public static MethodInsnNode cons() {
    return new MethodInsnNode(INVOKESTATIC, Names.CLP, "cons", CONS_DESCRIPTOR);
  }

  public static boolean isCons(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.CLP, "cons", CONS_DESCRIPTOR);
  }

  /**
   * Hangs a term on the end of the list that a loop is building. Only the weaver calls it, and like
   * a user's call of a primitive it has no heap argument until it is emitted.
   */
  public static MethodInsnNode extend() {
    return new MethodInsnNode(INVOKESTATIC, Names.CLP_OPS, "extend", EXTEND_DESCRIPTOR);
  }

  public static boolean isExtend(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.CLP_OPS, "extend", EXTEND_DESCRIPTOR);
  }

  public static boolean isList(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.CLP, "list");
  }

  public static boolean isSymbol(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.CLP, "symbol");
  }

  public static boolean isCollect(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.HEAP, "collect");
  }

  public static boolean isCurrentMemory(AbstractInsnNode instruction) {
    return isCallTo(instruction, Names.MEMORY, "current");
  }

  public static boolean isCallTo(
      AbstractInsnNode instruction, String owner, String name, String descriptor) {
    return isCallTo(instruction, owner, name)
        && ((MethodInsnNode) instruction).desc.equals(descriptor);
  }

  private static boolean isCallTo(AbstractInsnNode instruction, String owner, String name) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals(owner)
        && call.name.equals(name);
  }
}
