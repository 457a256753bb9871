package dev.clp.release;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads classes so that they report each call of the runtime to {@link CallWatch}. */
final class WatchingLoader extends ClassLoader {
  private final List<Path> folders;

  WatchingLoader(List<Path> folders) {
    super(WatchingLoader.class.getClassLoader());
    this.folders = folders;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Path file =
        folders.stream()
            .map(folder -> folder.resolve(name.replace('.', '/') + ".class"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> new ClassNotFoundException(name));
    try {
      byte[] bytes = watched(Files.readAllBytes(file));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] watched(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        String target = targetOf(instruction);
        if (target.startsWith("dev/clp/")) {
          method.instructions.insertBefore(instruction, report("before", target));
          method.instructions.insert(instruction, report("after", target));
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static String targetOf(AbstractInsnNode instruction) {
    if (instruction instanceof InvokeDynamicInsnNode site) {
      return Surface.key(site.bsm.getOwner(), site.bsm.getName(), site.bsm.getDesc());
    }
    return instruction instanceof MethodInsnNode call
        ? Surface.key(call.owner, call.name, call.desc)
        : "";
  }

  private static InsnList report(String event, String target) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(target));
    String watch = Type.getInternalName(CallWatch.class);
    code.add(new MethodInsnNode(INVOKESTATIC, watch, event, "(Ljava/lang/String;)V"));
    return code;
  }
}
