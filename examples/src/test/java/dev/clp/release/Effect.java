package dev.clp.release;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The most that a method of the runtime may do to the heap. The weaver has placed its callers'
 * scopes and collection points by that, so the effect is part of the method's signature.
 */
enum Effect {
  NONE("makes no cell"),
  BOXES("may box a double"),
  ALLOCATES("makes dynamic cells"),
  COPIES("makes cells of any kind"),
  FREEZES("makes static cells"),
  COLLECTS("may collect");

  /** The methods of {@code Scopes} around which woven code hands over and takes back its terms. */
  private static final Pattern COLLECTING =
      Pattern.compile("(leave|collect).*|recover|enterFromPlain");

  private final String description;

  Effect(String description) {
    this.description = description;
  }

  /** An operation declares its effect with the marks that the weaver reads. */
  static Effect of(ClassNode owner, MethodNode method) {
    if (owner.name.endsWith("/Scopes") && COLLECTING.matcher(method.name).matches()) {
      return COLLECTS;
    }
    if (owner.name.endsWith("/Constants") && method.name.equals("freeze")) {
      return FREEZES;
    }
    if (isMarked(method, "MayCopy")) {
      return COPIES;
    }
    // The weaver joins calls of cons into one of conses, and goes by the mark on cons.
    if (isMarked(method, "Allocates") || method.name.equals("conses")) {
      return ALLOCATES;
    }
    return isMarked(method, "MayBoxReal") ? BOXES : NONE;
  }

  private static boolean isMarked(MethodNode method, String mark) {
    return Objects.requireNonNullElse(method.invisibleAnnotations, List.<AnnotationNode>of())
        .stream()
        .anyMatch(annotation -> annotation.desc.equals("Ldev/clp/internal/ops/" + mark + ";"));
  }

  @Override
  public String toString() {
    return description;
  }
}
