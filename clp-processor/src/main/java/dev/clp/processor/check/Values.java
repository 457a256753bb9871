package dev.clp.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Tells which expressions of a class are terms.
 *
 * <p>A {@code long} local has one value for its whole life: that of the first assignment that is
 * not {@link Value#EITHER}. The weaver takes a local for a term where a term can reach it, so it
 * follows all that this class calls terms and is never given a plain {@code long} as one.
 */
final class Values {
  private static final long MIN_INTEGER = -(1L << 62);
  private static final long MAX_INTEGER = (1L << 62) - 1;

  private static final Set<String> SMALL_BOXES =
      Set.of("java.lang.Integer", "java.lang.Short", "java.lang.Byte", "java.lang.Character");

  private record Assignment(Element local, Supplier<Value> value) {}

  private final Attribution attribution;
  private final Map<Element, Value> variables = new HashMap<>();

  Values(Attribution attribution, List<TreePath> trees) {
    this.attribution = attribution;
    List<Assignment> assignments = new ArrayList<>();
    for (TreePath path : trees) {
      if (path.getLeaf() instanceof VariableTree) {
        declare(path);
      }
      noteAssignment(path, assignments);
    }
    // A loop can carry a term to a local that is assigned above the term's source.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Assignment assignment : assignments) {
        if (variables.get(assignment.local()) == Value.EITHER) {
          Value value = assignment.value().get();
          variables.put(assignment.local(), value);
          changed |= value != Value.EITHER;
        }
      }
    }
  }

  /** What a variable holds. */
  Value heldBy(Element variable) {
    Value known = variables.get(variable);
    return known != null ? known : Marks.declaredValue(variable);
  }

  Value of(TreePath expression) {
    Tree tree = expression.getLeaf();
    if (tree instanceof ParenthesizedTree) {
      return of(TreePaths.withoutParentheses(expression));
    }
    TypeMirror type = attribution.typeAt(expression);
    if (type != null && type.getKind() == TypeKind.LONG) {
      return ofLong(expression);
    }
    if (tree instanceof IdentifierTree
        && variables.get(attribution.elementAt(expression)) == Value.TERM_ARRAY) {
      return Value.TERM_ARRAY;
    }
    return ofType(type);
  }

  /** What a for-each loop over the expression yields. */
  Value ofElements(TreePath iterable) {
    if (of(iterable) == Value.TERM_ARRAY) {
      return Value.TERM;
    }
    TypeMirror type = attribution.typeAt(iterable);
    return ofType(type instanceof ArrayType array ? array.getComponentType() : type);
  }

  private Value ofLong(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case LONG_LITERAL -> ofConstant(((LiteralTree) tree).getValue());
      case IDENTIFIER, MEMBER_SELECT, METHOD_INVOCATION -> ofNamed(attribution.elementAt(path));
      case ARRAY_ACCESS -> ofElements(child(path, ((ArrayAccessTree) tree).getExpression()));
      case ASSIGNMENT -> of(child(path, ((AssignmentTree) tree).getVariable()));
      case TYPE_CAST -> of(child(path, ((TypeCastTree) tree).getExpression()));
      case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION ->
          TreePaths.resultsOf(path).stream().map(this::of).reduce(Value.EITHER, Value::or);
      default -> hasTermOperand(path) ? Value.EITHER : Value.PLAIN;
    };
  }

  /** Arithmetic on a term is reported at the operator, and not again where its result goes. */
  private boolean hasTermOperand(TreePath operation) {
    List<ExpressionTree> operands = List.of();
    if (operation.getLeaf() instanceof BinaryTree binary) {
      operands = List.of(binary.getLeftOperand(), binary.getRightOperand());
    } else if (operation.getLeaf() instanceof UnaryTree unary) {
      operands = List.of(unary.getExpression());
    }
    return operands.stream().anyMatch(operand -> of(child(operation, operand)) == Value.TERM);
  }

  private Value ofNamed(@Nullable Element element) {
    if (element == null) {
      return Value.EITHER;
    }
    Value value = heldBy(element);
    if (value == Value.PLAIN && element instanceof VariableElement variable) {
      return ofConstant(variable.getConstantValue());
    }
    return value;
  }

  private static Value ofConstant(@Nullable Object constant) {
    return constant instanceof Long number && number >= MIN_INTEGER && number <= MAX_INTEGER
        ? Value.EITHER
        : Value.PLAIN;
  }

  private static Value ofType(@Nullable TypeMirror type) {
    if (type == null) {
      return Value.EITHER;
    }
    return switch (type.getKind()) {
      case BYTE, SHORT, CHAR, INT, ERROR -> Value.EITHER;
      case DECLARED -> isSmallBox((DeclaredType) type) ? Value.EITHER : Value.PLAIN;
      default -> Value.PLAIN;
    };
  }

  private static boolean isSmallBox(DeclaredType type) {
    return SMALL_BOXES.contains(((TypeElement) type.asElement()).getQualifiedName().toString());
  }

  private void declare(TreePath path) {
    Element variable = attribution.elementAt(path);
    if (variable == null || variable.getKind().isField()) {
      return;
    }
    Element declaration = attribution.declarationOf(path);
    if (declaration == null || isInferred(variable)) {
      variables.put(variable, Value.EITHER);
    } else {
      variables.put(variable, Marks.declaredValue(declaration));
    }
  }

  private static boolean isInferred(Element variable) {
    return variable.getKind() == ElementKind.LOCAL_VARIABLE
        && variable.asType().getKind() == TypeKind.LONG
        && !Marks.isTerm(variable);
  }

  private void noteAssignment(TreePath path, List<Assignment> assignments) {
    Tree tree = path.getLeaf();
    TreePath target;
    Supplier<Value> value;
    if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
      target = path;
      value = () -> of(child(path, variable.getInitializer()));
    } else if (tree instanceof AssignmentTree assignment) {
      target = child(path, assignment.getVariable());
      value = () -> of(child(path, assignment.getExpression()));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      target = child(path, loop.getVariable());
      value = () -> ofElements(child(path, loop.getExpression()));
    } else if (tree instanceof CompoundAssignmentTree update) {
      target = child(path, update.getVariable());
      value = () -> Value.PLAIN;
    } else if (tree instanceof UnaryTree update && isStep(update)) {
      target = child(path, update.getExpression());
      value = () -> Value.PLAIN;
    } else {
      return;
    }
    Element local = attribution.elementAt(TreePaths.withoutParentheses(target));
    if (local != null && isInferred(local)) {
      assignments.add(new Assignment(local, value));
    }
  }

  private static boolean isStep(UnaryTree operation) {
    return switch (operation.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  private static TreePath child(TreePath parent, Tree tree) {
    return new TreePath(parent, tree);
  }
}
