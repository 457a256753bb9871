package dev.clp.processor.check;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Makes lambdas and method references agree with the interface that they implement, from which the
 * weaver takes their terms. A lambda's results are checked like any others.
 */
record FunctionCheck(Attribution attribution, OverrideCheck overrides, Reporter reporter) {

  void check(TreePath path) {
    Tree tree = path.getLeaf();
    if (!(tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree)) {
      return;
    }
    ExecutableElement implemented = attribution.implementedAt(path);
    if (implemented == null) {
      return;
    }
    overrides.checkIntersection(path, implemented);
    if (tree instanceof LambdaExpressionTree lambda) {
      for (VariableTree parameter : lambda.getParameters()) {
        checkParameter(new TreePath(path, parameter), implemented);
      }
    } else if (attribution.elementAt(path) instanceof ExecutableElement target
        && !agree(path, target, implemented)) {
      report(tree, Marks.signatureOf(target), implemented);
    }
  }

  private void checkParameter(TreePath path, ExecutableElement implemented) {
    Element parameter = attribution.elementAt(path);
    Element declaration = attribution.declarationOf(path);
    if (parameter != null
        && declaration != null
        && Marks.isTerm(parameter)
        && !Marks.isTerm(declaration)) {
      report(path.getLeaf(), "The lambda's @Term parameter " + parameter, implemented);
    }
  }

  private boolean agree(TreePath reference, ExecutableElement target, ExecutableElement declared) {
    // Only then is the caller a list function, which will collect what the target leaves.
    if (Marks.hasTerms(target) && !Marks.hasTerms(declared)) {
      return Marks.isExempt(declared);
    }
    List<? extends VariableElement> given = declared.getParameters();
    int receivers = takesReceiver(reference, target) ? 1 : 0;
    for (int position = 0; position < given.size(); position++) {
      VariableElement argument = given.get(position);
      if (position < receivers) {
        if (Marks.isTerm(argument)
            || (Marks.isNoEscape(argument) && !target.getModifiers().contains(Modifier.ABSTRACT))) {
          return false;
        }
      } else if (!accepts(Attribution.parameterAt(target, position - receivers), argument)) {
        return false;
      }
    }
    return declared.getReturnType().getKind() == TypeKind.VOID
        || flows(
            Marks.declaredValue(target), target.getReturnType(), Marks.declaredValue(declared));
  }

  private static boolean accepts(@Nullable VariableElement parameter, VariableElement argument) {
    if (parameter == null) {
      return true;
    }
    Value takes = Marks.declaredValue(parameter);
    if (takes == Value.TERM_ARRAY && argument.asType().getKind() != TypeKind.ARRAY) {
      takes = Value.TERM;
    }
    return flows(Marks.declaredValue(argument), argument.asType(), takes)
        && (Marks.isNoEscape(parameter) || !Marks.isNoEscape(argument));
  }

  private static boolean flows(Value value, TypeMirror type, Value takes) {
    return value.agreesWith(takes) || (takes == Value.TERM && type.getKind() == TypeKind.INT);
  }

  /** Whether the reference is of the form {@code Type::instanceMethod}. */
  private boolean takesReceiver(TreePath reference, ExecutableElement target) {
    Tree qualifier = ((MemberReferenceTree) reference.getLeaf()).getQualifierExpression();
    Element named = attribution.elementAt(new TreePath(reference, qualifier));
    boolean isType =
        qualifier instanceof ArrayTypeTree
            || named instanceof TypeElement
            || named instanceof TypeParameterElement;
    return isType
        && target.getKind() == ElementKind.METHOD
        && !target.getModifiers().contains(Modifier.STATIC);
  }

  private void report(Tree at, String what, ExecutableElement implemented) {
    reporter.report(
        Rule.TERM_MISMATCH,
        at,
        what
            + " disagrees with "
            + Marks.signatureOf(implemented)
            + ". Use an interface with the same marks, such as TermFunction, or a lambda that"
            + " converts.");
  }
}
