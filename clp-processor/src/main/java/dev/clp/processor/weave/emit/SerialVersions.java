package dev.clp.processor.weave.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;

/**
 * Keeps stored objects readable. A default {@code serialVersionUID} depends on a class's methods
 * and on whether it has an initialiser, so it is written down while the class has only the members
 * that the first release gave it.
 */
final class SerialVersions {
  private SerialVersions() {}

  /**
   * The field is harmless if the class is not serialisable, which may depend on classes that are
   * compiled later. A record's version is always 0.
   */
  static void pin(ClassNode type) {
    if ("java/lang/Record".equals(type.superName)) {
      return;
    }
    int visibility = (type.access & ACC_INTERFACE) != 0 ? ACC_PUBLIC : ACC_PRIVATE;
    int access = visibility | ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC;
    type.accept(
        new SerialVersionUIDAdder(Opcodes.ASM9, null) {
          @Override
          protected void addSVUID(long version) {
            type.visitField(access, "serialVersionUID", "J", null, version);
          }
        });
  }
}
