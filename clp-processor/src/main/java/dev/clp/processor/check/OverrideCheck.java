package dev.clp.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Makes all the declarations that one call can stand for agree about their marks. */
record OverrideCheck(Attribution attribution, Reporter reporter) {

  void check(TreePath path) {
    if (!(path.getLeaf() instanceof ClassTree tree)
        || !(attribution.elementAt(path) instanceof TypeElement type)) {
      return;
    }
    List<ExecutableElement> inherited = methodsAbove(type.asType());
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      inherited.stream()
          .filter(declaration -> attribution.elements().overrides(method, declaration, type))
          .filter(declaration -> !agree(method, declaration))
          .findFirst()
          .ifPresent(declaration -> report(treeOf(method, tree), method, declaration));
    }
    checkMeetings(type, inherited, tree);
  }

  /** A lambda for {@code A & B} implements the methods of both. */
  void checkIntersection(TreePath function, ExecutableElement implemented) {
    TypeMirror target = attribution.typeAt(function);

    if (target == null || target.getKind() != TypeKind.INTERSECTION) {
      return;
    }
    for (ExecutableElement other : methodsAbove(target)) {
      if (other.getModifiers().contains(Modifier.ABSTRACT)
          && other.getSimpleName().equals(implemented.getSimpleName())
          && other.getParameters().size() == implemented.getParameters().size()
          && !agree(implemented, other)) {
        report(function.getLeaf(), implemented, other);
      }
    }
  }

  /** A record's implicit accessor has no tree of its own. */
  private Tree treeOf(ExecutableElement method, ClassTree owner) {
    return Objects.requireNonNullElse(attribution.trees().getTree(method), owner);
  }

  /** Methods of unrelated supertypes become one in the class that inherits both. */
  private void checkMeetings(TypeElement type, List<ExecutableElement> inherited, Tree tree) {
    if (inherited.stream().noneMatch(Marks::hasMarks)) {
      return;
    }
    List<ExecutableElement> own = ElementFilter.methodsIn(type.getEnclosedElements());
    for (int index = 0; index < inherited.size(); index++) {
      ExecutableElement first = inherited.get(index);
      for (ExecutableElement second : inherited.subList(index + 1, inherited.size())) {
        if (attribution.haveSameSignature(first, second, type)
            && !(canStandFor(first, second) && canStandFor(second, first))
            && !meetAbove(type, first, second)
            && own.stream().noneMatch(each -> attribution.haveSameSignature(each, first, type))) {
          report(tree, first, second);
        }
      }
    }
  }

  /** A superclass's method implements an interface's, and not the other way round. */
  private static boolean canStandFor(ExecutableElement method, ExecutableElement declaration) {
    boolean isImplementedByOther =
        !declaration.getModifiers().contains(Modifier.ABSTRACT)
            && Attribution.ownerOf(method).getKind().isInterface();
    return isImplementedByOther || agree(method, declaration);
  }

  private boolean meetAbove(TypeElement type, ExecutableElement first, ExecutableElement second) {
    return attribution.types().directSupertypes(type.asType()).stream()
        .map(attribution.types()::asElement)
        .anyMatch(
            supertype ->
                attribution.isSubtype(supertype, Attribution.ownerOf(first))
                    && attribution.isSubtype(supertype, Attribution.ownerOf(second)));
  }

  /** The instance methods of all the supertypes. */
  private List<ExecutableElement> methodsAbove(TypeMirror type) {
    Set<Element> supertypes = new LinkedHashSet<>();
    Deque<TypeMirror> pending = new ArrayDeque<>(attribution.types().directSupertypes(type));
    while (!pending.isEmpty()) {
      TypeMirror next = pending.remove();
      if (next.getKind() == TypeKind.DECLARED
          && supertypes.add(attribution.types().asElement(next))) {
        pending.addAll(attribution.types().directSupertypes(next));
      }
    }
    return supertypes.stream()
        .flatMap(supertype -> ElementFilter.methodsIn(supertype.getEnclosedElements()).stream())
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
        .toList();
  }

  /** An override may add the promise not to escape, but never drop it. */
  private static boolean agree(ExecutableElement method, ExecutableElement declaration) {
    for (int position = 0; position < method.getParameters().size(); position++) {
      VariableElement own = method.getParameters().get(position);
      VariableElement declared = declaration.getParameters().get(position);
      if (!Marks.declaredValue(own).agreesWith(Marks.declaredValue(declared))
          || (Marks.isNoEscape(declared) && !Marks.isNoEscape(own))) {
        return false;
      }
    }
    return Marks.declaredValue(method).agreesWith(Marks.declaredValue(declaration));
  }

  private void report(Tree at, ExecutableElement method, ExecutableElement declaration) {
    reporter.report(
        Rule.TERM_MISMATCH,
        at,
        Marks.signatureOf(method)
            + " disagrees with "
            + Marks.signatureOf(declaration)
            + ". Give both the same marks.");
  }
}
