package dev.clp.processor.check;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * What javac has worked out about trees. It also analyses classes that have errors, so every answer
 * may be missing.
 */
record Attribution(Trees trees, Elements elements, Types types) {
  @Nullable Element elementAt(TreePath path) {
    return trees.getElement(path);
  }

  @Nullable TypeMirror typeAt(TreePath path) {
    return trees.getTypeMirror(path);
  }

  TypeKind kindAt(TreePath path) {
    TypeMirror type = typeAt(path);
    return type == null ? TypeKind.ERROR : type.getKind();
  }

  /** The class that declares a field, method or constructor. */
  static TypeElement ownerOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  boolean isSubtype(TypeElement type, String supertypeName) {
    TypeElement supertype = elements.getTypeElement(supertypeName);
    return supertype != null && isSubtype(type, supertype);
  }

  boolean isSubtype(Element type, Element supertype) {
    return types.isSubtype(types.erasure(type.asType()), types.erasure(supertype.asType()));
  }

  /** What a call or {@code new} runs; for an anonymous class, its superclass's constructor. */
  @Nullable ExecutableElement calleeAt(TreePath call) {
    if (call.getLeaf() instanceof NewClassTree creation && creation.getClassBody() != null) {
      TreePath body = new TreePath(call, creation.getClassBody());
      for (Tree member : creation.getClassBody().getMembers()) {
        TreePath superCall = constructorCallIn(new TreePath(body, member));
        if (superCall != null) {
          return calleeAt(superCall);
        }
      }
    }
    return elementAt(call) instanceof ExecutableElement callee ? callee : null;
  }

  /** The nearest declaration around a tree whose method passes the test. */
  @Nullable TreePath methodAround(TreePath inner, Predicate<ExecutableElement> test) {
    for (TreePath path = inner; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof MethodTree
          && elementAt(path) instanceof ExecutableElement method
          && test.test(method)) {
        return path;
      }
    }
    return null;
  }

  /** The {@code super(...)} or {@code this(...)} of a constructor. */
  @Nullable TreePath constructorCallIn(TreePath member) {
    if (member.getLeaf() instanceof MethodTree method && method.getBody() != null) {
      TreePath body = new TreePath(member, method.getBody());
      for (StatementTree statement : method.getBody().getStatements()) {
        if (statement instanceof ExpressionStatementTree wrapper
            && wrapper.getExpression() instanceof MethodInvocationTree call) {
          TreePath path = new TreePath(new TreePath(body, statement), call);
          Element callee = elementAt(path);
          if (callee != null && callee.getKind() == ElementKind.CONSTRUCTOR) {
            return path;
          }
        }
      }
    }
    return null;
  }

  /** The parameter that an expression is passed to, if it is an argument of a resolved call. */
  @Nullable VariableElement parameterFor(TreePath argument) {
    TreePath call = argument.getParentPath();
    int position = TreePaths.argumentsOf(call.getLeaf()).indexOf(argument.getLeaf());
    ExecutableElement callee = position < 0 ? null : calleeAt(call);
    return callee == null ? null : parameterAt(callee, position);
  }

  static @Nullable VariableElement parameterAt(ExecutableElement method, int position) {
    List<? extends VariableElement> parameters = method.getParameters();
    int index = method.isVarArgs() ? Math.min(position, parameters.size() - 1) : position;
    return index < parameters.size() ? parameters.get(index) : null;
  }

  /** The interface method that a lambda or a method reference implements. */
  @Nullable ExecutableElement implementedAt(TreePath function) {
    TypeMirror target = typeAt(function);
    if (target == null) {
      return null;
    }
    List<? extends TypeMirror> candidates =
        target.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) target).getBounds()
            : List.of(target);
    for (TypeMirror candidate : candidates) {
      if (types.asElement(candidate) instanceof TypeElement type) {
        List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(type));
        for (ExecutableElement method : methods) {
          if (method.getModifiers().contains(Modifier.ABSTRACT)
              && !isOfObject(method)
              && methods.stream().noneMatch(other -> elements.overrides(other, method, type))) {
            return method;
          }
        }
      }
    }
    return null;
  }

  /** What stands for a lambda's parameter in the interface, or else the variable itself. */
  @Nullable Element declarationOf(TreePath variable) {
    TreePath parent = variable.getParentPath();
    if (parent.getLeaf() instanceof LambdaExpressionTree lambda) {
      ExecutableElement implemented = implementedAt(parent);
      int position = lambda.getParameters().indexOf(variable.getLeaf());
      return implemented == null ? null : parameterAt(implemented, position);
    }
    return elementAt(variable);
  }

  /** An interface may declare a public method of Object again, as Comparator does equals. */
  private boolean isOfObject(ExecutableElement method) {
    TypeElement object = elements.getTypeElement("java.lang.Object");
    return ElementFilter.methodsIn(object.getEnclosedElements()).stream()
        .filter(each -> each.getModifiers().contains(Modifier.PUBLIC))
        .anyMatch(each -> haveSameSignature(each, method, object));
  }

  /** Whether two methods have one name and the same parameter types, as members of a class. */
  boolean haveSameSignature(ExecutableElement first, ExecutableElement second, TypeElement in) {
    if (!first.getSimpleName().equals(second.getSimpleName())) {
      return false;
    }
    ExecutableType firstType = typeAsMember(first, in);
    ExecutableType secondType = typeAsMember(second, in);
    return types.isSubsignature(firstType, secondType)
        || types.isSubsignature(secondType, firstType);
  }

  private ExecutableType typeAsMember(ExecutableElement method, TypeElement in) {
    boolean isMember = isSubtype(in, ownerOf(method));
    return (ExecutableType)
        (isMember ? types.asMemberOf((DeclaredType) in.asType(), method) : method.asType());
  }
}
