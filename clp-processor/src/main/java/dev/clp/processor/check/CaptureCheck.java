package dev.clp.processor.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Keeps three kinds of value from outliving the call that they are good for: term variables, {@code
 * NoEscape} parameters, and the {@code this} of a class that captures either. Only a confined
 * closure may capture one, and the last two may only be called or passed on as {@code NoEscape}.
 */
final class CaptureCheck {
  private final Attribution attribution;
  private final Values values;
  private final Closures closures;
  private final Reporter reporter;
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Set<Element> noEscapeParameters = new HashSet<>();

  /** The classes that have been found to capture, and whose own trees are yet to be checked. */
  private final Deque<TreePath> pending = new ArrayDeque<>();

  private final Set<Tree> capturingClasses = new HashSet<>();

  CaptureCheck(Attribution attribution, Values values, List<TreePath> trees, Reporter reporter) {
    this.attribution = attribution;
    this.values = values;
    this.closures = new Closures(attribution, trees);
    this.reporter = reporter;
    for (TreePath path : trees) {
      Element variable =
          path.getLeaf() instanceof VariableTree ? attribution.elementAt(path) : null;
      if (variable != null && !variable.getKind().isField()) {
        declarations.put(variable, path);
        Element declaration = attribution.declarationOf(path);
        if (Marks.isNoEscape(variable) || (declaration != null && Marks.isNoEscape(declaration))) {
          noEscapeParameters.add(variable);
        }
      }
    }
  }

  void check(TreePath path) {
    if (path.getLeaf() instanceof IdentifierTree
        && attribution.elementAt(path) instanceof VariableElement variable) {
      TreePath declaration = declarations.get(variable);
      if (declaration != null) {
        checkVariable(path, variable, declaration);
      }
    }
    while (!pending.isEmpty()) {
      checkUsesOfThis(pending.remove());
    }
  }

  private void checkVariable(TreePath use, VariableElement variable, TreePath declaration) {
    if (noEscapeParameters.contains(variable)) {
      if (!isOnlyCalled(use) || !isCapturedSafely(use, declaration)) {
        reporter.report(
            Rule.NO_ESCAPE,
            use.getLeaf(),
            variable
                + " is @NoEscape, so it may only have its abstract methods called or be passed to"
                + " another @NoEscape parameter. To keep it, drop the mark.");
      }
    } else if (values.heldBy(variable).holdsTerms()
        && variable.getConstantValue() == null
        && !isCapturedSafely(use, declaration)) {
      reporter.report(
          Rule.TERM_CAPTURED,
          use.getLeaf(),
          "The term "
              + variable
              + " is captured by code that may run after it has moved. Capture a Root instead,"
              + " or write the lambda or the new object as the argument of a @NoEscape parameter"
              + " (with no switch expression in a later argument, no superclass but Object and no default methods that the parameter's type lacks).");
    }
  }

  /** Making an object of a local class is one more use of all that the class captures. */
  private boolean isCapturedSafely(TreePath firstUse, TreePath declaration) {
    Deque<TreePath> uses = new ArrayDeque<>(List.of(firstUse));
    Map<Tree, TreePath> capturing = new LinkedHashMap<>();
    while (!uses.isEmpty()) {
      for (TreePath closure : Closures.between(uses.remove(), declaration)) {
        if (!closures.isConfined(closure)) {
          return false;
        }
        if (capturing.putIfAbsent(closure.getLeaf(), closure) == null) {
          uses.addAll(closures.creationsOf(closure));
        }
      }
    }
    for (TreePath closure : capturing.values()) {
      if (closure.getLeaf() instanceof ClassTree && capturingClasses.add(closure.getLeaf())) {
        pending.add(closure);
      }
    }
    return true;
  }

  /** A default method could keep its receiver, as {@code andThen} does. */
  private boolean isOnlyCalled(TreePath use) {
    TreePath value = TreePaths.withParentheses(use);
    TreePath parent = value.getParentPath();
    return switch (parent.getLeaf().getKind()) {
      case EQUAL_TO, NOT_EQUAL_TO -> true;
      case ASSIGNMENT -> ((AssignmentTree) parent.getLeaf()).getVariable().equals(value.getLeaf());
      case MEMBER_SELECT -> isAbstract(attribution.elementAt(parent));
      case MEMBER_REFERENCE ->
          isAbstract(attribution.elementAt(parent)) && closures.goesToNoEscape(parent);
      default -> isNullCheck(parent) || closures.goesToNoEscape(value);
    };
  }

  private boolean isNullCheck(TreePath call) {
    return call.getLeaf() instanceof MethodInvocationTree
        && call.getParentPath().getLeaf() instanceof ExpressionStatementTree
        && attribution.elementAt(call) instanceof ExecutableElement callee
        && callee.getSimpleName().contentEquals("requireNonNull")
        && Attribution.ownerOf(callee).toString().equals("java.util.Objects");
  }

  private static boolean isAbstract(@Nullable Element method) {
    return method == null || method.getModifiers().contains(Modifier.ABSTRACT);
  }

  private void checkUsesOfThis(TreePath classPath) {
    if (!(attribution.elementAt(classPath) instanceof TypeElement type)) {
      return;
    }
    for (TreePath path : TreePaths.subtreesOf(classPath)) {
      if (refersToThis(path, type)
          && !(staysInside(path, type) && isCapturedSafely(path, classPath))) {
        reporter.report(
            Rule.TERM_CAPTURED,
            path.getLeaf(),
            "This object captures a term or a @NoEscape parameter, so it may only use its own"
                + " fields and methods. Capture a Root instead.");
      }
    }
  }

  private boolean refersToThis(TreePath path, TypeElement type) {
    Tree tree = path.getLeaf();
    Element element = attribution.elementAt(path);
    if (element == null || element.getKind() == ElementKind.CONSTRUCTOR) {
      return false;
    }
    if (TreePaths.isThis(tree)) {
      return type.equals(element.getEnclosingElement());
    }
    if (element.getSimpleName().contentEquals("super")) {
      return true;
    }
    boolean isMember = element.getKind() == ElementKind.METHOD || element.getKind().isField();
    return tree instanceof IdentifierTree
        && isMember
        && !element.getModifiers().contains(Modifier.STATIC)
        && attribution.isSubtype(type, Attribution.ownerOf(element));
  }

  /** Whether a use of {@code this} reaches only the class's own code, which is checked. */
  private boolean staysInside(TreePath use, TypeElement type) {
    TreePath member = use;
    if (TreePaths.isThis(use.getLeaf())) {
      member = use.getParentPath();
      if (!(member.getLeaf() instanceof MemberSelectTree)) {
        return closures.goesToNoEscape(use);
      }
    }
    Element element = attribution.elementAt(member);
    return element != null
        && type.equals(element.getEnclosingElement())
        && !element.getSimpleName().contentEquals("super");
  }
}
