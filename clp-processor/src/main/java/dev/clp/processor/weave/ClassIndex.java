package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Answers questions about other classes from their class files, without ever loading one. */
final class ClassIndex {
  record Method(ClassNode owner, MethodNode node) {}

  record Field(ClassNode owner, FieldNode node) {}

  private final ClassFileLocator locator;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  ClassIndex(ClassFileLocator locator) {
    this.locator = locator;
  }

  /** The declarations of a class, or null if it is the JDK's or cannot be found. */
  @Nullable ClassNode find(String name) {
    return Names.isPlatform(name) ? null : classes.computeIfAbsent(name, this::load).orElse(null);
  }

  @Nullable Method resolve(MethodInsnNode call) {
    return resolveMethod(call.owner, call.name, call.desc);
  }

  @Nullable Method resolveMethod(String owner, String name, String descriptor) {
    for (ClassNode type : supertypes(owner)) {
      MethodNode method = declaredMethod(type, name, descriptor);
      if (method != null) {
        return new Method(type, method);
      }
    }
    return null;
  }

  TermSignature signature(MethodInsnNode call) {
    if (TailCalls.isExtension(call)) {
      return TermSignature.TERM_RESULT;
    }
    return signature(call.owner, call.name, call.desc);
  }

  TermSignature signature(String owner, String name, String descriptor) {
    Method method = descriptor.contains("J") ? resolveMethod(owner, name, descriptor) : null;
    return method == null ? TermSignature.PLAIN : signatureOf(method.owner(), method.node());
  }

  /** A compiler's bridge or accessor may lack the marks; it has the terms of what it stands for. */
  TermSignature signatureOf(ClassNode owner, MethodNode method) {
    if (isForwarder(method)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && signature(call).hasTerms()) {
          return signature(call);
        }
        if (instruction instanceof FieldInsnNode access && termField(access) != null) {
          boolean stores = access.getOpcode() == PUTFIELD || access.getOpcode() == PUTSTATIC;
          return new TermSignature(stores ? Set.of(0) : Set.of(), method.desc.endsWith(")J"));
        }
      }
    }
    return TermSignature.of(owner, method);
  }

  private static boolean isForwarder(MethodNode method) {
    return (method.access & ACC_BRIDGE) != 0
        || ((method.access & ACC_SYNTHETIC) != 0 && method.name.startsWith("access$"));
  }

  /** The field that the instruction names, if it is a {@code @Term} field. */
  @Nullable Field termField(FieldInsnNode access) {
    if (!access.desc.equals("J")) {
      return null;
    }
    for (ClassNode type : supertypes(access.owner)) {
      for (FieldNode field : type.fields) {
        if (field.name.equals(access.name) && field.desc.equals(access.desc)) {
          return isTerm(field) ? new Field(type, field) : null;
        }
      }
    }
    return null;
  }

  static boolean isTerm(FieldNode field) {
    return field.desc.equals("J") && Annotations.contain(field.invisibleAnnotations, Names.TERM);
  }

  static @Nullable MethodNode declaredMethod(ClassNode type, String name, String descriptor) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  /** The class, its superclasses, and then their interfaces: the order the JVM resolves in. */
  private Iterable<ClassNode> supertypes(String name) {
    Map<String, ClassNode> found = new LinkedHashMap<>();
    Deque<String> pending = new ArrayDeque<>();
    pending.add(name);
    while (!pending.isEmpty()) {
      ClassNode type = find(pending.removeFirst());
      if (type != null && found.putIfAbsent(type.name, type) == null) {
        if (type.superName != null) {
          pending.addFirst(type.superName);
        }
        pending.addAll(type.interfaces);
      }
    }
    return found.values();
  }

  private Optional<ClassNode> load(String name) {
    try {
      ClassFileLocator.Resolution file = locator.locate(name.replace('/', '.'));
      if (!file.isResolved()) {
        return Optional.empty();
      }
      ClassReader reader = Weaver.reader(name, file.resolve());
      ClassNode type = new ClassNode();
      reader.accept(type, ClassReader.SKIP_CODE);
      if (type.methods.stream().anyMatch(ClassIndex::isForwarder)) {
        type = new ClassNode();
        reader.accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      }
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
