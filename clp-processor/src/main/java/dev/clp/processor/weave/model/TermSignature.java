package dev.clp.processor.weave.model;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Which of a method's values are terms.
 *
 * @param parametersFromEnd positions counted from the last parameter, which is 0, since compilers
 *     put hidden parameters, such as a lambda's captured values, before the declared ones
 */
public record TermSignature(Set<Integer> parametersFromEnd, boolean returnsTerm) {
  static final TermSignature PLAIN = new TermSignature(Set.of(), false);
  static final TermSignature TERM_RESULT = new TermSignature(Set.of(), true);

  /** What the method's own annotations say. */
  public static TermSignature of(MethodNode method) {
    return of(method, 0);
  }

  static TermSignature of(ClassNode owner, MethodNode method) {
    return of(method, capturedParameters(owner, method));
  }

  private static TermSignature of(MethodNode method, int hiddenAtEnd) {
    Set<Integer> parameters = new HashSet<>();
    List<AnnotationNode>[] annotations = method.invisibleParameterAnnotations;
    if (annotations != null) {
      int declared = method.invisibleAnnotableParameterCount;
      for (int index = 0; index < declared; index++) {
        if (Annotations.contain(annotations[index], Names.TERM)) {
          parameters.add(declared - 1 - index + hiddenAtEnd);
        }
      }
    }
    boolean result = Annotations.contain(method.invisibleAnnotations, Names.TERM);
    return new TermSignature(Set.copyOf(parameters), result);
  }

  /** A local class's constructor is the exception: its captured values come last. */
  private static int capturedParameters(ClassNode owner, MethodNode method) {
    if (!method.name.equals(Names.CONSTRUCTOR)) {
      return 0;
    }
    return (int)
        owner.fields.stream()
            .filter(field -> (field.access & ACC_SYNTHETIC) != 0 && field.name.startsWith("val$"))
            .count();
  }

  public boolean hasTerms() {
    return returnsTerm || !parametersFromEnd.isEmpty();
  }

  /** Gives a method the annotations of a list function with this signature, in place of its own. */
  void mark(MethodNode method) {
    method.invisibleAnnotations = null;
    method.invisibleParameterAnnotations = null;
    method.visitAnnotation(Names.LIST_FUNCTION, false);
    if (returnsTerm) {
      method.visitAnnotation(Names.TERM, false);
    }
    int count = Type.getArgumentCount(method.desc);
    method.visitAnnotableParameterCount(count, false);
    for (int fromEnd : parametersFromEnd) {
      method.visitParameterAnnotation(count - 1 - fromEnd, Names.TERM, false);
    }
  }
}
