package dev.clp.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Tells which lambdas, method references and local or anonymous classes are <em>confined</em>:
 * written as the argument of a {@code @NoEscape} parameter, and so dead when that call returns. The
 * caller's cells lie under the callee's scope and stay put until then, so a confined closure may
 * hold copies of the caller's terms.
 */
final class Closures {
  private final Attribution attribution;

  /** Where each local class is instantiated, extended, or named by a constructor reference. */
  private final Map<Element, List<TreePath>> creations = new HashMap<>();

  Closures(Attribution attribution, List<TreePath> trees) {
    this.attribution = attribution;
    for (TreePath path : trees) {
      if (createdAt(path) instanceof TypeElement type
          && type.getNestingKind() == NestingKind.LOCAL) {
        creations.computeIfAbsent(type, unused -> new ArrayList<>()).add(path);
      }
    }
  }

  /** The lambdas and classes that capture a variable for one use of it, innermost first. */
  static List<TreePath> between(TreePath use, TreePath declaration) {
    List<TreePath> closures = new ArrayList<>();
    for (TreePath path = use;
        !TreePaths.encloses(path.getLeaf(), declaration);
        path = path.getParentPath()) {
      if (path.getLeaf() instanceof LambdaExpressionTree || path.getLeaf() instanceof ClassTree) {
        closures.add(path);
      }
    }
    return closures;
  }

  /** The places that copy a local class's captured variables into a new object. */
  List<TreePath> creationsOf(TreePath closure) {
    return closure.getLeaf() instanceof ClassTree
        ? creations.getOrDefault(attribution.elementAt(closure), List.of())
        : List.of();
  }

  boolean isConfined(TreePath closure) {
    if (!(closure.getLeaf() instanceof ClassTree)) {
      return goesToNoEscape(closure);
    }
    // A superclass's constructor could let the object escape.
    if (!(attribution.elementAt(closure) instanceof TypeElement type)
        || !type.getSuperclass().toString().equals("java.lang.Object")) {
      return false;
    }
    if (type.getNestingKind() == NestingKind.ANONYMOUS) {
      return goesToNoEscape(closure.getParentPath());
    }
    List<TreePath> sites = creationsOf(closure);
    return !sites.isEmpty()
        && sites.stream()
            .allMatch(site -> site.getLeaf() instanceof NewClassTree && goesToNoEscape(site));
  }

  /** Whether the expression is an argument that is dead before the caller's cells can move. */
  boolean goesToNoEscape(TreePath expression) {
    TreePath argument = TreePaths.withParentheses(expression);
    Tree tree = expression.getLeaf();
    boolean takesTypeFromCast =
        tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
    if (takesTypeFromCast && argument.getParentPath().getLeaf() instanceof TypeCastTree) {
      argument = TreePaths.withParentheses(argument.getParentPath());
    }
    VariableElement parameter = attribution.parameterFor(argument);
    return parameter != null
        && Marks.isNoEscape(parameter)
        && !addsDefaultMethods(attribution.typeAt(expression), parameter.asType())
        && !waitsOverCollection(argument);
  }

  /** The callee could reach one through a method that it sees as abstract, and none is checked. */
  private boolean addsDefaultMethods(@Nullable TypeMirror given, TypeMirror declared) {
    if (given == null || given.getKind() == TypeKind.ERROR) {
      return false;
    }
    return given.getKind() == TypeKind.INTERSECTION
        || !defaultMethodsOf(declared).containsAll(defaultMethodsOf(given));
  }

  private Set<ExecutableElement> defaultMethodsOf(TypeMirror type) {
    if (!(attribution.types().asElement(attribution.types().erasure(type))
        instanceof TypeElement element)) {
      return Set.of();
    }
    return ElementFilter.methodsIn(attribution.elements().getAllMembers(element)).stream()
        .filter(ExecutableElement::isDefault)
        .collect(Collectors.toSet());
  }

  /** A switch expression in a later argument can hold a loop or a catch block, which collect. */
  private static boolean waitsOverCollection(TreePath argument) {
    TreePath call = argument.getParentPath();
    List<? extends ExpressionTree> arguments = TreePaths.argumentsOf(call.getLeaf());
    return arguments.stream()
        .skip(arguments.indexOf(argument.getLeaf()) + 1L)
        .flatMap(later -> TreePaths.subtreesOf(new TreePath(call, later)).stream())
        .filter(path -> path.getLeaf() instanceof SwitchExpressionTree)
        .anyMatch(point -> TreePaths.encloses(TreePaths.bodyAround(point).getLeaf(), call));
  }

  private @Nullable Element createdAt(TreePath path) {
    Element element = attribution.elementAt(path);
    if (element == null) {
      return null;
    }
    if (path.getLeaf() instanceof ClassTree && element instanceof TypeElement subclass) {
      return attribution.types().asElement(subclass.getSuperclass());
    }
    boolean creates =
        path.getLeaf() instanceof NewClassTree || path.getLeaf() instanceof MemberReferenceTree;
    return creates && element.getKind() == ElementKind.CONSTRUCTOR
        ? element.getEnclosingElement()
        : null;
  }
}
