package dev.clp.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells where the value of an expression goes. Whatever is not known to take a term is plain, so
 * syntax that is newer than this class rejects terms.
 */
record Destinations(Attribution attribution, Values values) {
  /**
   * A place that a value goes to.
   *
   * @param takes {@link Value#EITHER} if the value is dropped, or is checked further out
   * @param name the place in a message
   */
  record Destination(Value takes, String name) {}

  private static final Destination ANYWHERE = new Destination(Value.EITHER, "");

  Destination of(TreePath expression) {
    TreePath choice = TreePaths.choiceOf(expression);
    if (choice != null) {
      return ofResult(choice);
    }
    TreePath parent = expression.getParentPath();
    Tree user = parent.getLeaf();
    return switch (user.getKind()) {
      case PARENTHESIZED, EXPRESSION_STATEMENT -> ANYWHERE;
      case VARIABLE -> ofInitialiser(expression, (VariableTree) user);
      case ASSIGNMENT -> ofAssigned(expression, (AssignmentTree) user);
      case METHOD_INVOCATION, NEW_CLASS -> ofArgument(expression);
      case RETURN, LAMBDA_EXPRESSION -> ofReturned(TreePaths.bodyAround(expression));
      case EQUAL_TO, NOT_EQUAL_TO -> ofCompared(expression, (BinaryTree) user);
      case TYPE_CAST ->
          attribution.kindAt(parent) == TypeKind.LONG
              ? ANYWHERE
              : plain("a cast to " + ((TypeCastTree) user).getType());
      case NEW_ARRAY -> plain("an array");
      default -> plain(attribution.kindAt(parent) == TypeKind.DECLARED ? "a string" : "plain Java");
    };
  }

  Destination ofVariable(@Nullable Element variable) {
    if (variable == null) {
      return ANYWHERE;
    }
    String name = variable.asType() + " " + variable.getSimpleName();
    return new Destination(values.heldBy(variable), name);
  }

  private Destination ofInitialiser(TreePath expression, VariableTree variable) {
    return expression.getLeaf().equals(variable.getInitializer())
        ? ofVariable(attribution.elementAt(expression.getParentPath()))
        : ANYWHERE;
  }

  private Destination ofResult(TreePath choice) {
    TypeKind kind = attribution.kindAt(choice);
    if (kind != TypeKind.LONG && kind != TypeKind.ERROR) {
      return plain("a result of type " + attribution.typeAt(choice));
    }
    return values.of(choice) == Value.TERM
        ? new Destination(Value.TERM, "a choice between terms")
        : ANYWHERE;
  }

  private Destination ofAssigned(TreePath expression, AssignmentTree assignment) {
    if (!expression.getLeaf().equals(assignment.getExpression())) {
      return ANYWHERE;
    }
    TreePath target =
        TreePaths.withoutParentheses(
            new TreePath(expression.getParentPath(), assignment.getVariable()));
    if (target.getLeaf() instanceof ArrayAccessTree) {
      // A store to an array of terms has its own rule.
      return values.of(target) == Value.TERM ? ANYWHERE : plain("an array");
    }
    return values.of(target) == Value.TERM_ARRAY
        ? ANYWHERE
        : ofVariable(attribution.elementAt(target));
  }

  private Destination ofArgument(TreePath argument) {
    VariableElement parameter = attribution.parameterFor(argument);
    if (parameter == null) {
      return ANYWHERE;
    }
    Value takes = Marks.declaredValue(parameter);
    TypeKind given = attribution.kindAt(argument);
    if (takes == Value.TERM_ARRAY && given != TypeKind.ARRAY && given != TypeKind.NULL) {
      takes = Value.TERM;
    }
    return new Destination(takes, "a parameter of " + parameter.getEnclosingElement());
  }

  private Destination ofReturned(TreePath body) {
    Element function =
        body.getLeaf() instanceof LambdaExpressionTree
            ? attribution.implementedAt(body)
            : attribution.elementAt(body);
    if (!(function instanceof ExecutableElement method)
        || method.getReturnType().getKind() == TypeKind.VOID) {
      return ANYWHERE;
    }
    return new Destination(Marks.declaredValue(method), "the result of " + method);
  }

  private Destination ofCompared(TreePath operand, BinaryTree comparison) {
    Tree other =
        operand.getLeaf().equals(comparison.getLeftOperand())
            ? comparison.getRightOperand()
            : comparison.getLeftOperand();
    return values.of(new TreePath(operand.getParentPath(), other)) == Value.TERM
        ? new Destination(Value.TERM, "a comparison with a term")
        : ANYWHERE;
  }

  private static Destination plain(String name) {
    return new Destination(Value.PLAIN, name);
  }
}
