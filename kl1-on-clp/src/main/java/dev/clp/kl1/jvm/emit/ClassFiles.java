package dev.clp.kl1.jvm.emit;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.BIPUSH;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.LALOAD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Code;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Writes a class for each variant and for each part of a long procedure. One without outputs is
 * also a {@link Code}.
 *
 * <p>It uses Byte Buddy's class writer alone. The rest of Byte Buddy would take longer to load than
 * most programs take to run.
 */
public final class ClassFiles {
  private static final String CODE = Type.getInternalName(Code.class);
  private static final String RUN = "(L" + Assembler.CONTEXT + ";II)I";

  private ClassFiles() {}

  public static byte[] write(Target target, String name, Variant variant, int part) {
    Mode mode = requireNonNull(target.planner.modeOf(variant.predicate()));
    boolean isPart = mode.partition().parts() > 1;
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    file.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, CODE, null);
    String descriptor = isPart ? RUN : Assembler.descriptorOf(variant);
    MethodVisitor method =
        file.visitMethod(ACC_PUBLIC | ACC_STATIC, Assembler.METHOD, descriptor, null, null);
    new MethodWriter(new Assembler(method, target), mode, variant, part).write();
    method.visitMaxs(0, 0);
    if (variant.outputs() == 0) {
      writeConstructor(file);
      writeRun(file, name, descriptor, isPart ? -1 : variant.inputCount());
    }
    return file.toByteArray();
  }

  private static void writeConstructor(ClassWriter file) {
    MethodVisitor method = file.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, CODE, "<init>", "()V", false);
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  /** A part, which has no count of inputs, takes them from the context itself. */
  private static void writeRun(ClassWriter file, String name, String descriptor, int inputs) {
    MethodVisitor method = file.visitMethod(ACC_PUBLIC, "run", RUN, null, null);
    method.visitVarInsn(ALOAD, 1);
    method.visitVarInsn(ILOAD, 2);
    if (inputs < 0) {
      method.visitVarInsn(ILOAD, 3);
    }
    for (int input = 0; input < inputs; input++) {
      method.visitVarInsn(ALOAD, 1);
      method.visitFieldInsn(GETFIELD, Assembler.CONTEXT, "arguments", "[J");
      method.visitIntInsn(BIPUSH, input);
      method.visitInsn(LALOAD);
    }
    method.visitMethodInsn(INVOKESTATIC, name, Assembler.METHOD, descriptor, false);
    if (inputs >= 0) {
      method.visitIntInsn(BIPUSH, Code.DONE);
    }
    method.visitInsn(IRETURN);
    method.visitMaxs(0, 0);
  }
}
