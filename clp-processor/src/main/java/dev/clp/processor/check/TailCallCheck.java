package dev.clp.processor.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Reports each self call that {@code tailRecursive = true} demands and the weaver cannot turn into
 * a jump. It follows the weaver's rules in source, so that these errors come in the same run as the
 * others and with a reason; the weaver still refuses a call that it is left with.
 */
record TailCallCheck(Attribution attribution, Values values, Reporter reporter) {
  private static final String NOT_IN_TAIL =
      "its result is not returned at once, as it is or as the last argument of cons";

  void check(TreePath call) {
    if (!(call.getLeaf() instanceof MethodInvocationTree)
        || !(attribution.elementAt(call) instanceof ExecutableElement method)
        || attribution.methodAround(call, method::equals) == null
        || !Marks.demandsTailCalls(method)) {
      return;
    }
    String obstacle = obstacleTo(call, method);
    if (obstacle != null) {
      reporter.report(
          Rule.TAIL_CALL,
          call.getLeaf(),
          "This call cannot become a jump: "
              + obstacle
              + ". Change that, write a loop, or drop tailRecursive.");
    }
  }

  private @Nullable String obstacleTo(TreePath call, ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    if (Collections.disjoint(modifiers, Set.of(Modifier.STATIC, Modifier.PRIVATE, Modifier.FINAL))
        && !Attribution.ownerOf(method).getModifiers().contains(Modifier.FINAL)) {
      return "the method can be overridden, since it is not static, private or final";
    }
    if (modifiers.contains(Modifier.SYNCHRONIZED)) {
      return "the method is synchronized";
    }
    TreePath body = TreePaths.bodyAround(call);
    if (!(body.getLeaf() instanceof MethodTree) || !method.equals(attribution.elementAt(body))) {
      return "it is in a lambda or an inner class";
    }
    if (isGuarded(call, body.getLeaf())) {
      return "it is in a try or synchronized statement";
    }
    if (lendsTerms(call)) {
      return "it passes terms in a closure or as varargs, which need the caller's frame";
    }
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    return (isVoid ? endsMethod(call.getParentPath()) : isReturned(call)) ? null : NOT_IN_TAIL;
  }

  private static boolean isGuarded(TreePath call, Tree method) {
    Tree inner = call.getLeaf();
    for (TreePath path = call; !path.getLeaf().equals(method); path = path.getParentPath()) {
      if (path.getLeaf() instanceof SynchronizedTree
          || (path.getLeaf() instanceof TryTree attempt
              && !(inner instanceof CatchTree && attempt.getFinallyBlock() == null))) {
        return true;
      }
      inner = path.getLeaf();
    }
    return false;
  }

  private boolean lendsTerms(TreePath call) {
    for (Tree tree : TreePaths.argumentsOf(call.getLeaf())) {
      TreePath argument = new TreePath(call, tree);
      VariableElement parameter = attribution.parameterFor(argument);
      if (parameter == null) {
        continue;
      }
      boolean packsTerm =
          Marks.declaredValue(parameter) == Value.TERM_ARRAY && values.of(argument) == Value.TERM;
      boolean makesClosure =
          Marks.isNoEscape(parameter)
              && !(TreePaths.withoutParentheses(argument).getLeaf() instanceof IdentifierTree);
      if (packsTerm || makesClosure) {
        return true;
      }
    }
    return false;
  }

  private boolean isReturned(TreePath call) {
    TreePath value = call;
    while (!(value.getParentPath().getLeaf() instanceof ReturnTree)) {
      TreePath choice = TreePaths.choiceOf(value);
      if (choice == null && !passesOn(value.getParentPath(), value.getLeaf())) {
        return false;
      }
      value = choice != null ? choice : value.getParentPath();
    }
    return true;
  }

  /** Whether nothing is left to do to the operand but what the weaver can do beforehand. */
  private boolean passesOn(TreePath user, Tree operand) {
    return switch (user.getLeaf().getKind()) {
      case PARENTHESIZED -> true;
      case CONDITIONAL_AND, CONDITIONAL_OR ->
          ((BinaryTree) user.getLeaf()).getRightOperand().equals(operand);
      case METHOD_INVOCATION ->
          attribution.elementAt(user) instanceof ExecutableElement callee
              && callee.toString().equals("cons(long,long)")
              && Attribution.ownerOf(callee).toString().equals("dev.clp.Clp")
              && TreePaths.argumentsOf(user.getLeaf()).indexOf(operand) == 1;
      default -> false;
    };
  }

  /** Whether the method returns as soon as the statement has completed. */
  private static boolean endsMethod(TreePath statement) {
    TreePath path = statement;
    while (!(path.getParentPath().getLeaf() instanceof MethodTree)) {
      Tree parent = path.getParentPath().getLeaf();
      List<? extends Tree> siblings = sequenceIn(parent, path.getLeaf());
      if (siblings == null) {
        return false;
      }
      int next = siblings.indexOf(path.getLeaf()) + 1;
      if (next < siblings.size() && !leavesSwitch(siblings.get(next), parent)) {
        return siblings.get(next) instanceof ReturnTree;
      }
      boolean skipsOtherCases = next < siblings.size();
      path = skipsOtherCases ? path.getParentPath().getParentPath() : path.getParentPath();
    }
    return true;
  }

  private static boolean leavesSwitch(Tree next, Tree parent) {
    return parent instanceof CaseTree && next instanceof BreakTree jump && jump.getLabel() == null;
  }

  /** What runs in order with the child inside its parent; null if the parent does more after it. */
  private static @Nullable List<? extends Tree> sequenceIn(Tree parent, Tree child) {
    return switch (parent.getKind()) {
      case BLOCK -> ((BlockTree) parent).getStatements();
      case CASE -> Objects.requireNonNullElse(((CaseTree) parent).getStatements(), List.of(child));
      case SWITCH ->
          child instanceof CaseTree arm && arm.getCaseKind() == CaseTree.CaseKind.RULE
              ? List.of(child)
              : ((SwitchTree) parent).getCases();
      case IF, LABELED_STATEMENT, CATCH, TRY -> List.of(child);
      default -> null;
    };
  }
}
