package dev.clp.release;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** Writes the declarations of a class file much as Java source has them. */
final class Declarations {
  private static final int MODIFIERS =
      ACC_PUBLIC | ACC_PROTECTED | ACC_STATIC | ACC_FINAL | ACC_ABSTRACT;

  /** The annotations that change what a caller may write. */
  private static final Pattern MARKS =
      Pattern.compile(
          "Ldev/clp/(Term|NoEscape|internal/ops/WovenFormat);"
              + "|Ljava/lang/(FunctionalInterface|annotation/\\w+);");

  /** The packages whose classes go by their simple names. */
  private static final Pattern IMPORTED =
      Pattern.compile(
          "\\b(java\\.lang(\\.annotation)?|dev\\.clp(\\.kl1|\\.ops5|\\.internal\\.(heap|ops))?)"
              + "\\.(?=[A-Z])");

  private Declarations() {}

  /** A nested class keeps its true modifiers apart from those of its class file. */
  static int accessOf(ClassNode type) {
    return type.innerClasses.stream()
        .filter(inner -> inner.name.equals(type.name))
        .mapToInt(inner -> inner.access)
        .findFirst()
        .orElse(type.access);
  }

  static boolean isVisible(int access) {
    return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0;
  }

  /** Each supertype has a line of its own, so that gaining one is an addition and no change. */
  static List<String> of(ClassNode type) {
    String supertypes =
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
            .map(name -> "L" + name + ";")
            .collect(Collectors.joining());
    String signature = Objects.requireNonNullElse(type.signature, supertypes);
    // Read as a class, an interface too gives "<T> extends A implements B, C".
    List<String> around = split(traced(signature).getDeclaration(), " implements ");
    List<String> head = split(around.get(0), " extends ");
    List<String> lines = new ArrayList<>();
    // Only visible marks: a woven class of the API also says which format it needs, which may rise.
    lines.add(marks(type.visibleAnnotations, null) + kindOf(type) + head.get(0) + permitted(type));
    head.stream().skip(1).forEach(superclass -> lines.add("extends " + superclass));
    if (around.size() > 1) {
      split(around.get(1), ", ").forEach(implemented -> lines.add("implements " + implemented));
    }
    return lines.stream().map(Declarations::shortened).toList();
  }

  static String of(ClassNode owner, FieldNode field, boolean withValue) {
    TraceSignatureVisitor type = new TraceSignatureVisitor(0);
    new SignatureReader(Objects.requireNonNullElse(field.signature, field.desc)).acceptType(type);
    String text =
        modifiers(field.access)
            + marks(field.visibleAnnotations, field.invisibleAnnotations)
            + type.getDeclaration()
            + " "
            + field.name;
    if ((field.access & ACC_ENUM) != 0) {
      return shortened(text + " = ordinal " + owner.fields.indexOf(field) + ";");
    }
    return shortened(
        text + (withValue && field.value != null ? " = " + value(field.value) : "") + ";");
  }

  static String of(ClassNode owner, MethodNode method) {
    TraceSignatureVisitor traced =
        traced(Objects.requireNonNullElse(method.signature, method.desc));
    String declaration = traced.getDeclaration();
    int open = declaration.indexOf('(');
    String typeParameters = open == 0 ? "" : declaration.substring(0, open) + " ";
    String result = traced.getReturnType().replaceAll("^(\\[])*$", "java.lang.Object$0");
    String name =
        method.name.equals("<init>")
            ? owner.name.replaceAll(".*[/$]", "")
            : result + " " + method.name;
    return shortened(
        modifiers(method.access)
            + typeParameters
            + marks(method.visibleAnnotations, method.invisibleAnnotations)
            + name
            + parameters(method, declaration.substring(open + 1, declaration.length() - 1))
            + listed(" throws ", method.exceptions)
            + (method.annotationDefault == null
                ? ""
                : " default " + value(method.annotationDefault))
            + ";");
  }

  private static String parameters(MethodNode method, String types) {
    List<String> parameters = split(types, ", ");
    List<AnnotationNode>[] annotations = method.invisibleParameterAnnotations;
    for (int index = 0; annotations != null && index < annotations.length; index++) {
      parameters.set(index, marks(null, annotations[index]) + parameters.get(index));
    }
    String text = String.join(", ", parameters);
    return "("
        + ((method.access & ACC_VARARGS) == 0 ? text : text.replaceAll("\\[]$", "..."))
        + ")";
  }

  private static String kindOf(ClassNode type) {
    int access = accessOf(type);
    if ((access & ACC_INTERFACE) != 0) {
      return modifiers(access & ~ACC_ABSTRACT)
          + ((access & ACC_ANNOTATION) == 0 ? "interface" : "@interface");
    }
    // Whether an enum is final, abstract or sealed depends on the bodies of its constants.
    return (access & ACC_ENUM) == 0
        ? modifiers(access) + "class"
        : modifiers(access & ~(ACC_FINAL | ACC_ABSTRACT)) + "enum";
  }

  /** A new subclass would break users' exhaustive switches, so all stand on the type's line. */
  private static String permitted(ClassNode type) {
    return (type.access & ACC_ENUM) == 0 ? listed(" permits ", type.permittedSubclasses) : "";
  }

  private static String listed(String keyword, List<String> classNames) {
    return classNames == null || classNames.isEmpty()
        ? ""
        : keyword + String.join(", ", classNames.stream().sorted().toList()).replace('/', '.');
  }

  private static String modifiers(int access) {
    return Modifier.toString(access & MODIFIERS) + " ";
  }

  private static String marks(List<AnnotationNode> visible, List<AnnotationNode> invisible) {
    return Stream.of(visible, invisible)
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .filter(annotation -> MARKS.matcher(annotation.desc).matches())
        .map(
            annotation ->
                "@"
                    + Type.getType(annotation.desc).getClassName()
                    // Each of the marks has at most one element.
                    + (annotation.values == null
                        ? " "
                        : "(" + value(annotation.values.get(1)) + ") "))
        .sorted()
        .collect(Collectors.joining());
  }

  private static String value(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Declarations::value).collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof String[] enumAndConstant) {
      return enumAndConstant[1];
    }
    if (value instanceof Long bits) {
      return String.format("0x%016XL", bits);
    }
    return value instanceof String text ? '"' + text + '"' : value.toString();
  }

  private static TraceSignatureVisitor traced(String signature) {
    TraceSignatureVisitor visitor = new TraceSignatureVisitor(0);
    new SignatureReader(signature).accept(visitor);
    return visitor;
  }

  /** Splits at the separators that stand outside all type arguments. */
  private static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) == '<') {
        depth++;
      } else if (text.charAt(index) == '>') {
        depth--;
      } else if (depth == 0 && text.startsWith(separator, index)) {
        parts.add(text.substring(start, index));
        start = index + separator.length();
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static String shortened(String text) {
    return IMPORTED.matcher(text).replaceAll("");
  }
}
