package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.KnownCall;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Answers questions about other classes from their class files, without ever loading one. */
public final class ClassIndex {
  record Method(ClassNode owner, MethodNode node) {}

  public record Field(ClassNode owner, FieldNode node) {}

  private final ClassFileLocator locator;
  private final Predicate<String> isBeingWoven;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  public ClassIndex(ClassFileLocator locator, Predicate<String> isBeingWoven) {
    this.locator = locator;
    this.isBeingWoven = isBeingWoven;
  }

  public static ClassReader reader(String name, byte[] classFile) {
    try {
      return new ClassReader(classFile);
    } catch (IllegalArgumentException e) {
      throw new WeavingException(
          "the class file of "
              + name.replace('/', '.')
              + " is newer than this processor ("
              + e.getMessage()
              + "). Compile it with --release 25 or lower");
    }
  }

  /** The declarations of a class, or null if it is the JDK's or cannot be found. */
  public @Nullable ClassNode find(String name) {
    return Names.isPlatform(name) ? null : classes.computeIfAbsent(name, this::load).orElse(null);
  }

  /** Makes a private method of the class being woven a list function, for all later questions. */
  public void declareListFunction(ClassNode type, MethodNode method, TermSignature signature) {
    signature.mark(method);
    MethodNode declaration = new MethodNode(method.access, method.name, method.desc, null, null);
    signature.mark(declaration);
    List<MethodNode> known = Objects.requireNonNull(find(type.name)).methods;
    known.removeIf(each -> each.name.equals(method.name) && each.desc.equals(method.desc));
    known.add(declaration);
  }

  /** Whether a method that weaving adds to the class will be there when the program runs. */
  public boolean willHave(ClassNode type, String name, String descriptor) {
    return isBeingWoven.test(type.name) || declaredMethod(type, name, descriptor) != null;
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

  public TermSignature signature(MethodInsnNode call) {
    if (KnownCall.EXTEND.isAt(call)) {
      return TermSignature.TERM_RESULT;
    }
    return signature(call.owner, call.name, call.desc);
  }

  TermSignature signature(String owner, String name, String descriptor) {
    Method method = descriptor.contains("J") ? resolveMethod(owner, name, descriptor) : null;
    return method == null ? TermSignature.PLAIN : signatureOf(method.owner(), method.node());
  }

  /** A compiler's bridge or accessor may lack the marks; it has the terms of what it stands for. */
  public TermSignature signatureOf(ClassNode owner, MethodNode method) {
    if (isForwarder(method)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && signature(call).hasTerms()) {
          return signature(call);
        }
        if (instruction instanceof FieldInsnNode access && termField(access) != null) {
          return new TermSignature(
              isStore(access) ? Set.of(0) : Set.of(), method.desc.endsWith(")J"));
        }
      }
    }
    return TermSignature.of(owner, method);
  }

  private static boolean isForwarder(MethodNode method) {
    return (method.access & ACC_BRIDGE) != 0
        || ((method.access & ACC_SYNTHETIC) != 0 && method.name.startsWith("access$"));
  }

  /** The method's own {@code @ListFunction}, or else that of the nearest class around it. */
  public @Nullable AnnotationNode listFunctionMark(ClassNode owner, MethodNode method) {
    AnnotationNode mark = Annotations.find(method.invisibleAnnotations, Names.LIST_FUNCTION);
    for (ClassNode type = owner; type != null && mark == null; type = enclosing(type)) {
      mark = Annotations.find(type.invisibleAnnotations, Names.LIST_FUNCTION);
    }
    return mark;
  }

  private @Nullable ClassNode enclosing(ClassNode type) {
    for (InnerClassNode inner : type.innerClasses) {
      if (inner.name.equals(type.name) && inner.outerName != null) {
        return find(inner.outerName);
      }
    }
    return type.outerClass == null ? null : find(type.outerClass);
  }

  /** The field that the instruction names, if it is a {@code @Term} field. */
  public @Nullable Field termField(FieldInsnNode access) {
    Field field = access.desc.equals("J") ? resolveField(access.owner, access.name) : null;
    return field != null && isTerm(field.node()) ? field : null;
  }

  public @Nullable Field resolveField(String owner, String name) {
    for (ClassNode type : supertypes(owner)) {
      FieldNode field = declaredField(type, name);
      if (field != null) {
        return new Field(type, field);
      }
    }
    return null;
  }

  /** Whether two classes come from one top-level class, and so are always compiled together. */
  public boolean areNestmates(ClassNode first, String second) {
    ClassNode other = find(second);
    return other != null && hostOf(first).equals(hostOf(other));
  }

  private static String hostOf(ClassNode type) {
    return type.nestHostClass == null ? type.name : type.nestHostClass;
  }

  public static boolean isTerm(FieldNode field) {
    return field.desc.equals("J") && Annotations.contain(field.invisibleAnnotations, Names.TERM);
  }

  /** Whether the instruction stores, in a {@code @Term} field, what might point to a cell. */
  public boolean storesPointer(FieldInsnNode access) {
    return isStore(access) && !followsConstant(access) && termField(access) != null;
  }

  /** Whether the instruction yields or takes a term that might point to a cell. */
  public boolean handlesTerm(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode access) {
      return isStore(access) ? storesPointer(access) : termField(access) != null;
    }
    return instruction instanceof MethodInsnNode call && signature(call).hasTerms();
  }

  private static boolean isStore(FieldInsnNode access) {
    return access.getOpcode() == PUTFIELD || access.getOpcode() == PUTSTATIC;
  }

  /** A literal, {@code NIL} or an int points to no cell. A label in between would hide it. */
  private static boolean followsConstant(FieldInsnNode store) {
    int previous = store.getPrevious().getOpcode();
    return previous == LDC || previous == LCONST_0 || previous == LCONST_1 || previous == I2L;
  }

  public static @Nullable MethodNode declaredMethod(
      ClassNode type, String name, String descriptor) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  public static @Nullable FieldNode declaredField(ClassNode type, String name) {
    return type.fields.stream().filter(field -> field.name.equals(name)).findFirst().orElse(null);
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

  Optional<ClassNode> loadWithCode(String name) {
    return readerOf(name)
        .map(reader -> read(reader, ClassReader.SKIP_DEBUG | ClassReader.EXPAND_FRAMES));
  }

  private Optional<ClassNode> load(String name) {
    return readerOf(name).map(ClassIndex::readDeclarations);
  }

  private static ClassNode readDeclarations(ClassReader reader) {
    ClassNode type = read(reader, ClassReader.SKIP_CODE);
    return type.methods.stream().anyMatch(ClassIndex::isForwarder)
        ? read(reader, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES)
        : type;
  }

  private static ClassNode read(ClassReader reader, int options) {
    ClassNode type = new ClassNode();
    reader.accept(type, options);
    return type;
  }

  private Optional<ClassReader> readerOf(String name) {
    try {
      ClassFileLocator.Resolution file = locator.locate(name.replace('/', '.'));
      return file.isResolved() ? Optional.of(reader(name, file.resolve())) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
