package dev.clp.processor.weave.bytecode;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A run of instructions being put together for insertion. */
public final class Code {
  private final InsnList instructions = new InsnList();

  public InsnList instructions() {
    return instructions;
  }

  public MethodNode toMethod(int access, String name, String descriptor) {
    MethodNode method = new MethodNode(access, name, descriptor, null, null);
    method.instructions = instructions;
    return method;
  }

  public Code add(AbstractInsnNode instruction) {
    instructions.add(instruction);
    return this;
  }

  public Code add(Code code) {
    instructions.add(code.instructions);
    return this;
  }

  public Code op(int opcode) {
    return add(new InsnNode(opcode));
  }

  public Code local(int opcode, int slot) {
    return add(new VarInsnNode(opcode, slot));
  }

  public Code loadLong(int slot) {
    return local(LLOAD, slot);
  }

  public Code storeLong(int slot) {
    return local(LSTORE, slot);
  }

  public Code loadObject(int slot) {
    return local(ALOAD, slot);
  }

  public Code pushCount(int count) {
    if (count <= 5) {
      return op(ICONST_0 + count);
    }
    return add(new IntInsnNode(count <= Byte.MAX_VALUE ? BIPUSH : SIPUSH, count));
  }

  public Code jump(int opcode, LabelNode target) {
    return add(new JumpInsnNode(opcode, target));
  }

  public Code callStatic(String owner, String name, String descriptor) {
    return add(new MethodInsnNode(INVOKESTATIC, owner, name, descriptor, false));
  }

  /** A value that the named method of {@code Constants} works out once, from one argument. */
  public Code linkConstant(String linker, String siteName, String type, Object argument) {
    Handle bootstrap = bootstrap(linker, argument instanceof String ? "Ljava/lang/String;" : "I");
    return add(new InvokeDynamicInsnNode(siteName, "()" + type, bootstrap, argument));
  }

  /** Calls the release method of the class of the object on the stack, if it has one. */
  public Code linkRelease(String descriptor) {
    return add(new InvokeDynamicInsnNode(Names.RELEASE, descriptor, bootstrap("release", "")));
  }

  private static Handle bootstrap(String linker, String moreParameters) {
    String descriptor =
        "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
            + moreParameters
            + ")Ljava/lang/invoke/CallSite;";
    return new Handle(H_INVOKESTATIC, Names.CONSTANTS, linker, descriptor, false);
  }
}
