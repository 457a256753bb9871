package dev.clp.release;

import static dev.clp.release.Declarations.isVisible;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The parts of the project that a release promises to keep. Each has its own snapshot. */
enum Surface {
  LIST_API("dev.clp", "dev.clp.Clp"),
  KL1_API("dev.clp.kl1", "dev.clp.kl1.Kl1Program"),
  OPS5_API("dev.clp.ops5", "dev.clp.ops5.Ops5"),

  /** What the weaver and the generated classes name, beyond the API. */
  WOVEN_CODE("woven-code", "dev.clp.Clp") {
    @Override
    boolean includes(ClassNode type) {
      boolean isMark = type.name.startsWith(OPS) && (type.access & ACC_ANNOTATION) != 0;
      // Only the runtime's own Root is written in RootEntriesOps.
      return isMark
          || type.name.matches(
              OPS + "((?!RootEntries)\\w+Ops|Scopes|Constants|Reads|Records|Debugger)")
          || type.name.matches(HEAP + "(Memory|TermField|FieldEntry|policy/HeapState)");
    }

    @Override
    boolean includes(ClassNode type, MethodNode method) {
      return type.name.startsWith(HEAP)
          ? type.name.endsWith("/TermField") && TERM_FIELD_METHODS.contains(method.name)
          : super.includes(type, method);
    }

    @Override
    List<String> linesBesideMethods(ClassNode type) {
      // Woven code only passes the heap's classes around, so all else about them may change.
      if (type.name.endsWith("/HeapState")) {
        return super.linesBesideMethods(type).stream()
            .filter(line -> line.matches("public (long scope|int heldCount)\\b.*"))
            .toList();
      }
      return type.name.startsWith(HEAP) ? List.of("public class") : super.linesBesideMethods(type);
    }

    @Override
    String why() {
      return "Class files that a released processor wove name these, and rely on their effects."
          + " They would fail to link, or read cells that have moved.";
    }
  };

  /** A method of a surface. Its effect is null unless the runtime's own code is all that runs. */
  record Method(Signature signature, Effect effect) {}

  private static final String OPS = "dev/clp/internal/ops/";
  private static final String HEAP = "dev/clp/internal/heap/";
  private static final Set<String> TERM_FIELD_METHODS =
      Set.of("ofStatic", "ofInstance", "isCovered", "register", "requireKept");

  private final String name;
  private final String sampleClass;

  Surface(String name, String sampleClass) {
    this.name = name;
    this.sampleClass = sampleClass;
  }

  /** How a call instruction names a method. */
  static String key(String owner, String name, String descriptor) {
    return owner + "." + name + descriptor;
  }

  String fileName() {
    return name + ".txt";
  }

  /** The classes of the module that this surface is part of, as they are now. */
  List<ClassNode> presentClasses() {
    return ClassFiles.in(ClassFiles.locationOf(sampleClass));
  }

  Snapshot snapshotOf(List<ClassNode> classes) {
    List<Signature> signatures = new ArrayList<>();
    for (ClassNode type : typesAmong(classes)) {
      linesBesideMethods(type).forEach(line -> signatures.add(signature(type, line)));
    }
    methodsOf(classes).values().forEach(method -> signatures.add(method.signature()));
    return new Snapshot(signatures);
  }

  /** The methods and constructors, by their {@link #key}. */
  Map<String, Method> methodsOf(List<ClassNode> classes) {
    Map<String, Method> methods = new TreeMap<>();
    for (ClassNode type : typesAmong(classes)) {
      for (MethodNode method : type.methods) {
        if (isVisible(method.access) && includes(type, method)) {
          Effect effect = hasEffects(type) ? Effect.of(type, method) : null;
          String line = Declarations.of(type, method) + (effect == null ? "" : "  // " + effect);
          methods.put(
              key(type.name, method.name, method.desc), new Method(signature(type, line), effect));
        }
      }
    }
    return methods;
  }

  /** What would go wrong if a signature were lost. */
  String why() {
    return "Programs that were written or compiled against a release use these."
        + " They would no longer compile, link or behave as they did.";
  }

  boolean includes(ClassNode type) {
    return type.name.matches(name.replace('.', '/') + "/[^/]+");
  }

  /** Woven callers name the synthetic variant of a list function, which takes the heap. */
  boolean includes(ClassNode type, MethodNode method) {
    return !isSynthetic(method.access) || method.desc.contains(HEAP + "Memory;)");
  }

  List<String> linesBesideMethods(ClassNode type) {
    List<String> lines = new ArrayList<>(Declarations.of(type));
    for (FieldNode field : type.fields) {
      if (isVisible(field.access) && !isSynthetic(field.access)) {
        // The number of the newest format is the one constant that is meant to change.
        lines.add(Declarations.of(type, field, !type.name.equals(OPS + "WovenFormat")));
      }
    }
    return lines;
  }

  /** A public class inside one that is not public is out of users' reach. */
  private List<ClassNode> typesAmong(List<ClassNode> classes) {
    Set<String> hidden =
        classes.stream()
            .filter(type -> !isVisible(Declarations.accessOf(type)))
            .map(type -> type.name)
            .collect(Collectors.toSet());
    return classes.stream()
        .filter(type -> includes(type) && !hidden.contains(type.name))
        .filter(type -> hidden.stream().noneMatch(outer -> type.name.startsWith(outer + "$")))
        .toList();
  }

  private static boolean hasEffects(ClassNode type) {
    boolean holdsStubs = type.name.equals(OPS + "Records");
    return WOVEN_CODE.includes(type) && !holdsStubs && (type.access & ACC_ANNOTATION) == 0;
  }

  private static Signature signature(ClassNode type, String line) {
    return new Signature(type.name.replace('/', '.'), line);
  }

  private static boolean isSynthetic(int access) {
    return (access & ACC_SYNTHETIC) != 0;
  }
}
