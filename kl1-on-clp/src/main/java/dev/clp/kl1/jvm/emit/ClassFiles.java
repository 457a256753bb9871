package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.BIPUSH;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.LALOAD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Part;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Writes a class for each variant and for each part of a long procedure. One without outputs is
 * also a {@link Code} or a {@link Part}.
 *
 * <p>It uses Byte Buddy's class writer alone. The rest of Byte Buddy would take longer to load than
 * most programs take to run.
 */
public final class ClassFiles {
  private static final String START = "(L" + Assembler.CONTEXT + ";I[JI)V";
  private static final String RUN = "(L" + Assembler.CONTEXT + ";II)I";

  private ClassFiles() {}

  public static byte[] write(Target target, Unit unit) {
    Variant variant = unit.variant();
    String name = target.classOf(unit);
    Outline outline = new Outline(target.planner, unit);
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

    String parent = Type.getInternalName(outline.isPart ? Part.class : Code.class);
    file.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, parent, null);
    String descriptor = outline.isPart ? RUN : Assembler.descriptorOf(variant);
    MethodVisitor method =
        file.visitMethod(ACC_PUBLIC | ACC_STATIC, Assembler.METHOD, descriptor, null, null);
    new MethodWriter(new Assembler(method, target), outline).write();
    method.visitMaxs(0, 0);
    if (!unit.isFallback()) {
      method =
          file.visitMethod(
              ACC_STATIC, DepartureWriter.METHOD, Assembler.departureOf(variant), null, null);
      DepartureWriter.write(new Assembler(method, target), outline.mode, variant);
      method.visitMaxs(0, 0);
    }
    if (variant.outputs() == 0) {
      writeConstructor(file, parent);
      if (outline.isPart) {
        writeResume(file, name);
      } else {
        writeStart(file, name, descriptor, variant.inputCount());
      }
    }
    return file.toByteArray();
  }

  private static void writeConstructor(ClassWriter file, String parent) {
    MethodVisitor method = file.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  private static void writeResume(ClassWriter file, String name) {
    MethodVisitor method = file.visitMethod(ACC_PUBLIC, "resume", RUN, null, null);
    method.visitVarInsn(ALOAD, 1);
    method.visitVarInsn(ILOAD, 2);
    method.visitVarInsn(ILOAD, 3);
    method.visitMethodInsn(INVOKESTATIC, name, Assembler.METHOD, RUN, false);
    method.visitInsn(IRETURN);
    method.visitMaxs(0, 0);
  }

  private static void writeStart(ClassWriter file, String name, String descriptor, int inputs) {
    MethodVisitor method = file.visitMethod(ACC_PUBLIC, "start", START, null, null);
    method.visitVarInsn(ALOAD, 1);
    method.visitVarInsn(ILOAD, 2);
    for (int input = 0; input < inputs; input++) {
      method.visitVarInsn(ALOAD, 3);
      method.visitVarInsn(ILOAD, 4);
      method.visitIntInsn(BIPUSH, input);
      method.visitInsn(IADD);
      method.visitInsn(LALOAD);
    }
    method.visitMethodInsn(INVOKESTATIC, name, Assembler.METHOD, descriptor, false);
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }
}
