package dev.clp.processor.weave.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;

/** Looks annotations up in ASM's lists, which are null when empty. */
public final class Annotations {
  private Annotations() {}

  public static boolean contain(@Nullable List<AnnotationNode> annotations, String descriptor) {
    return find(annotations, descriptor) != null;
  }

  /** Whether an annotation is there and gives a boolean option as true. */
  public static boolean enables(@Nullable AnnotationNode annotation, String option) {
    if (annotation == null || annotation.values == null) {
      return false;
    }
    int name = annotation.values.indexOf(option);
    return name >= 0 && annotation.values.get(name + 1).equals(true);
  }

  public static @Nullable AnnotationNode find(
      @Nullable List<AnnotationNode> annotations, String descriptor) {
    if (annotations != null) {
      for (AnnotationNode annotation : annotations) {
        if (annotation.desc.equals(descriptor)) {
          return annotation;
        }
      }
    }
    return null;
  }
}
