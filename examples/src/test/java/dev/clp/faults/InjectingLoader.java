package dev.clp.faults;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads the runtime and the scenarios anew, with each of their steps told to the {@link Injector}.
 */
final class InjectingLoader extends ClassLoader {
  private static final String PROBE = "dev/clp/internal/heap/core/StackProbe";
  private static final String ALLOCATING_JDK_METHODS =
      "copyOf.*|add|push|put|append|toString|concat|substring|clone";

  InjectingLoader() {
    super(InjectingLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.clp.") || name.startsWith(Injector.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = withSteps(in.readAllBytes());
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] withSteps(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    if (type.name.equals(PROBE) || type.name.endsWith("/Trials")) {
      return classFile;
    }
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        addStep(method.instructions, instruction);
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void addStep(InsnList code, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == NEW || opcode == NEWARRAY || opcode == ANEWARRAY) {
      // After it, since a frame may name a half-built object by the place of its instruction.
      code.insert(instruction, tell("atAllocation", "()V"));
    } else if (instruction instanceof MethodInsnNode call) {
      if (call.owner.equals("java/lang/System") && call.name.equals("gc")) {
        // It would take far longer than all the rest, and no holder dies here.
        code.set(call, new InsnNode(NOP));
        return;
      }
      if (call.owner.equals(PROBE)) {
        code.insertBefore(call, new InsnNode(DUP));
        code.insertBefore(call, tell("beforeProbe", "(I)V"));
        return;
      }
      code.insertBefore(call, tell("beforeCall", "()V"));
      if (call.owner.startsWith("java/") && call.name.matches(ALLOCATING_JDK_METHODS)) {
        code.insertBefore(call, tell("atAllocation", "()V"));
      }
    }
  }

  private static MethodInsnNode tell(String event, String descriptor) {
    return new MethodInsnNode(
        INVOKESTATIC, Type.getInternalName(Injector.class), event, descriptor);
  }
}
