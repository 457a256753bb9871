package dev.clp.processor.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.VariableElement;

/**
 * Allows terms only in code that the weaver gives a scope: marked methods and constructors, and
 * what cannot carry a mark or need not, which is initialisers, lambdas and local classes.
 */
record PlacementCheck(Attribution attribution, Values values, Reporter reporter) {

  void check(TreePath path) {
    if (!(path.getLeaf() instanceof ExpressionTree)) {
      return;
    }
    TreePath body = bodyAnsweringFor(path);
    if (!(body.getLeaf() instanceof MethodTree)
        || !(attribution.elementAt(body) instanceof ExecutableElement method)) {
      return;
    }
    if (handlesTerm(path) && !isListFunction(method)) {
      reporter.report(
          Rule.OUTSIDE_LIST_FUNCTION,
          path.getLeaf(),
          method + " handles terms but is no list function. Mark it or its class @ListFunction.");
    } else if (method.getKind() == ElementKind.CONSTRUCTOR && isEarlyStore(path, body)) {
      reporter.report(
          Rule.EARLY_STORE,
          path.getLeaf(),
          "The collector cannot be told of an object before its super(...) has returned. Keep the"
              + " term in a local, and store it after that call.");
    }
  }

  /** A method answers for its parameters even where only a closure in it uses them. */
  private TreePath bodyAnsweringFor(TreePath expression) {
    Element used = attribution.elementAt(expression);
    TreePath owner =
        used != null && used.getKind() == ElementKind.PARAMETER
            ? attribution.methodAround(expression, method -> method.getParameters().contains(used))
            : null;
    return owner != null ? owner : TreePaths.bodyAround(expression);
  }

  boolean handlesTerm(TreePath path) {
    return switch (path.getLeaf().getKind()) {
      case METHOD_INVOCATION, NEW_CLASS -> {
        ExecutableElement callee = attribution.calleeAt(path);
        yield callee != null && Marks.hasTerms(callee);
      }
      case IDENTIFIER, MEMBER_SELECT ->
          attribution.elementAt(path) instanceof VariableElement variable
              && values.heldBy(variable).holdsTerms()
              && variable.getConstantValue() == null
              && !isAssigned(path);
      default -> false;
    };
  }

  /** The assigned value is checked by itself, so plain code may reset a field to {@code NIL}. */
  private boolean isAssigned(TreePath variable) {
    return variable.getParentPath().getLeaf() instanceof AssignmentTree assignment
        && assignment.getVariable().equals(variable.getLeaf());
  }

  private static boolean isListFunction(ExecutableElement method) {
    NestingKind nesting = Attribution.ownerOf(method).getNestingKind();
    return nesting == NestingKind.LOCAL
        || nesting == NestingKind.ANONYMOUS
        || Marks.isListFunction(method);
  }

  /** Before that call, Java 25 lets a constructor name a field of its own only to assign to it. */
  private boolean isEarlyStore(TreePath path, TreePath constructor) {
    Tree tree = path.getLeaf();
    boolean isOnThis =
        tree instanceof IdentifierTree
            || (tree instanceof MemberSelectTree select
                && TreePaths.isThis(select.getExpression()));
    Element field = attribution.elementAt(path);
    TreePath superCall = attribution.constructorCallIn(constructor);
    if (!isOnThis
        || superCall == null
        || field == null
        || field.getKind() != ElementKind.FIELD
        || !Marks.isTerm(field)
        || field.getModifiers().contains(Modifier.STATIC)
        || !Objects.equals(
            field.getEnclosingElement(), attribution.elementAt(constructor.getParentPath()))) {
      return false;
    }
    List<? extends StatementTree> statements =
        ((MethodTree) constructor.getLeaf()).getBody().getStatements();
    return statements
        .subList(0, statements.indexOf(superCall.getParentPath().getLeaf()) + 1)
        .stream()
        .anyMatch(statement -> TreePaths.encloses(statement, path));
  }
}
