package dev.clp.processor.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of source trees. */
final class TreePaths {
  private TreePaths() {}

  /** The arguments of a call or a {@code new}; nothing for any other tree. */
  static List<? extends ExpressionTree> argumentsOf(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return call.getArguments();
    }
    return tree instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  /** The expression together with the parentheses around it. */
  static TreePath withParentheses(TreePath expression) {
    TreePath path = expression;
    while (path.getParentPath().getLeaf() instanceof ParenthesizedTree) {
      path = path.getParentPath();
    }
    return path;
  }

  static TreePath withoutParentheses(TreePath expression) {
    TreePath path = expression;
    while (path.getLeaf() instanceof ParenthesizedTree parentheses) {
      path = new TreePath(path, parentheses.getExpression());
    }
    return path;
  }

  /** The nearest method, lambda or class around a tree. An initialiser's is its class. */
  static TreePath bodyAround(TreePath inner) {
    TreePath path = inner.getParentPath();
    while (!(path.getLeaf() instanceof MethodTree
        || path.getLeaf() instanceof LambdaExpressionTree
        || path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path;
  }

  /** The conditional or switch expression that may have this expression as its result. */
  static @Nullable TreePath choiceOf(TreePath result) {
    TreePath parent = result.getParentPath();
    if (parent.getLeaf() instanceof ConditionalExpressionTree conditional) {
      return conditional.getCondition().equals(result.getLeaf()) ? null : parent;
    }
    boolean isYielded =
        parent.getLeaf() instanceof YieldTree
            || (parent.getLeaf() instanceof CaseTree arm
                && result.getLeaf() instanceof ExpressionTree
                && result.getLeaf().equals(arm.getBody()));
    TreePath choice = isYielded ? parent : null;
    while (choice != null && !(choice.getLeaf() instanceof SwitchExpressionTree)) {
      choice = choice.getParentPath();
    }
    return choice;
  }

  /** The expressions that a conditional or switch expression chooses from. */
  static List<TreePath> resultsOf(TreePath choice) {
    if (choice.getLeaf() instanceof ConditionalExpressionTree conditional) {
      return List.of(
          new TreePath(choice, conditional.getTrueExpression()),
          new TreePath(choice, conditional.getFalseExpression()));
    }
    List<TreePath> results = new ArrayList<>();
    for (TreePath path : subtreesOf(choice)) {
      TreePath target = choiceOf(path);
      if (target != null && target.getLeaf().equals(choice.getLeaf())) {
        results.add(path);
      }
    }
    return results;
  }

  /** The tree and all that lies under it, in source order, without annotations. */
  static List<TreePath> subtreesOf(TreePath root) {
    List<TreePath> paths = new ArrayList<>();
    new TreeScanner<@Nullable Void, TreePath>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
        if (tree != null && !(tree instanceof AnnotationTree)) {
          TreePath path = new TreePath(parent, tree);
          paths.add(path);
          tree.accept(this, path);
        }
        return null;
      }
    }.scan(root.getLeaf(), root.getParentPath());
    return paths;
  }

  static boolean encloses(Tree outer, TreePath inner) {
    for (Tree tree : inner) {
      if (tree.equals(outer)) {
        return true;
      }
    }
    return false;
  }

  static boolean isThis(Tree tree) {
    return (tree instanceof IdentifierTree name && name.getName().contentEquals("this"))
        || (tree instanceof MemberSelectTree select
            && select.getIdentifier().contentEquals("this"));
  }
}
