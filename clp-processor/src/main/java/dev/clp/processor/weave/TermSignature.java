package dev.clp.processor.weave;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Which of a method's values are terms.
 *
 * @param parametersFromEnd positions counted from the last parameter, which is 0, since compilers
 *     put hidden parameters, such as a lambda's captured values, before the declared ones
 */
record TermSignature(Set<Integer> parametersFromEnd, boolean returnsTerm) {
  static final TermSignature PLAIN = new TermSignature(Set.of(), false);
  static final TermSignature TERM_RESULT = new TermSignature(Set.of(), true);

  static TermSignature of(MethodNode method) {
    Set<Integer> parameters = new HashSet<>();
    List<AnnotationNode>[] annotations = method.invisibleParameterAnnotations;
    if (annotations != null) {
      int declared = method.invisibleAnnotableParameterCount;
      for (int index = 0; index < declared; index++) {
        if (Annotations.contain(annotations[index], Names.TERM)) {
          parameters.add(declared - 1 - index);
        }
      }
    }
    boolean result = Annotations.contain(method.invisibleAnnotations, Names.TERM);
    return new TermSignature(Set.copyOf(parameters), result);
  }

  boolean hasTerms() {
    return returnsTerm || !parametersFromEnd.isEmpty();
  }
}
