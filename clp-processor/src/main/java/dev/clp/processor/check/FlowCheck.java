package dev.clp.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.clp.processor.check.Destinations.Destination;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Keeps terms and plain values apart: neither may go to a place meant for the other. */
record FlowCheck(
    Attribution attribution, Values values, Destinations destinations, Reporter reporter) {
  private static final String VARARGS_ADVICE =
      "The array of a @Term long... parameter can only be read, iterated, or passed on as another"
          + " such parameter. Keep its terms with list(...).";

  void check(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof EnhancedForLoopTree loop) {
      Element variable = attribution.elementAt(new TreePath(path, loop.getVariable()));
      Value element = values.ofElements(new TreePath(path, loop.getExpression()));
      checkFlow(element, destinations.ofVariable(variable), loop.getVariable());
    } else if (tree instanceof AssignmentTree assignment) {
      checkTarget(TreePaths.withoutParentheses(new TreePath(path, assignment.getVariable())));
    }
    if (tree instanceof ExpressionTree) {
      checkExpression(path);
    }
  }

  private void checkExpression(TreePath path) {
    Value value = values.of(path);
    if (value == Value.TERM && isOperand(path)) {
      reporter.report(
          Rule.TERM_OPERATOR,
          path.getParentPath().getLeaf(),
          "A term is a tagged word, and only == and != work on it. Use plus, minus, times or"
              + " lessThan, or take the number out with intValue, longValue or doubleValue.");
    } else if (value == Value.TERM_ARRAY) {
      if (!isRead(path) && destinations.of(path).takes() == Value.PLAIN) {
        reporter.report(Rule.TERM_VARARGS, path.getLeaf(), VARARGS_ADVICE);
      }
    } else if (value != Value.EITHER) {
      checkFlow(value, destinations.of(path), path.getLeaf());
    }
  }

  private void checkFlow(Value value, Destination destination, Tree at) {
    if (value == Value.TERM && destination.takes() == Value.PLAIN) {
      reporter.report(
          Rule.TERM_ESCAPES,
          at,
          "A term reaches "
              + destination.name()
              + ", where the collector cannot update it. Keep it in a @Term long or a Root, or"
              + " convert it with print, text, intValue, longValue or doubleValue.");
    } else if (value == Value.PLAIN && destination.takes() == Value.TERM) {
      reporter.report(
          Rule.NOT_A_TERM,
          at,
          "A plain value is used as a term in "
              + destination.name()
              + ". Convert it with integer(...) or real(...), or mark its source @Term.");
    } else if (value == Value.PLAIN && destination.takes() == Value.TERM_ARRAY) {
      reporter.report(
          Rule.TERM_VARARGS,
          at,
          "An array cannot stand for a @Term long... parameter. Pass the terms one by one.");
    }
  }

  private void checkTarget(TreePath target) {
    TreePath array =
        target.getLeaf() instanceof ArrayAccessTree element
            ? new TreePath(target, element.getExpression())
            : target;
    if (values.of(array) == Value.TERM_ARRAY) {
      reporter.report(Rule.TERM_VARARGS, target.getLeaf(), VARARGS_ADVICE);
    }
  }

  /** Concatenation is no arithmetic: there the term escapes into a string. */
  private boolean isOperand(TreePath expression) {
    TreePath parent = expression.getParentPath();
    Tree user = parent.getLeaf();
    if (user.getKind() == Tree.Kind.EQUAL_TO || user.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      return false;
    }
    if (user instanceof BinaryTree || user instanceof CompoundAssignmentTree) {
      TypeMirror result = attribution.typeAt(parent);
      return result != null && !result.toString().endsWith("String");
    }
    return user instanceof UnaryTree || user instanceof SwitchTree;
  }

  private static boolean isRead(TreePath array) {
    Tree user = array.getParentPath().getLeaf();
    return user instanceof ArrayAccessTree
        || user instanceof EnhancedForLoopTree
        || (user instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("length"));
  }
}
