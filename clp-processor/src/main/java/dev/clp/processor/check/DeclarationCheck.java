package dev.clp.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Allows the marks only where the weaver can honour them. */
record DeclarationCheck(Attribution attribution, Reporter reporter) {

  void check(TreePath path) {
    Tree tree = path.getLeaf();
    Element element = attribution.elementAt(path);
    if (tree instanceof VariableTree && element instanceof VariableElement variable) {
      checkVariable(variable, path);
    } else if (tree instanceof MethodTree && element instanceof ExecutableElement method) {
      checkMethod(method, tree);
    } else if (tree instanceof ClassTree && element instanceof TypeElement type) {
      checkInheritedFields(type, tree);
      if (Marks.isListRecord(type) && type.getNestingKind() == NestingKind.LOCAL) {
        reporter.report(
            Rule.LIST_RECORD,
            tree,
            "Nothing can be generated for a local interface. Move it out of the method.");
      }
    }
  }

  private void checkVariable(VariableElement variable, TreePath path) {
    Tree tree = path.getLeaf();
    if (Marks.isNoEscape(variable) && !isInterface(variable.asType())) {
      reporter.report(
          Rule.MISPLACED_MARK,
          tree,
          "@NoEscape is for a parameter of an interface type, such as TermFunction.");
    }
    if (!Marks.isTerm(variable)) {
      return;
    }
    Element declaration = Objects.requireNonNullElse(attribution.declarationOf(path), variable);
    if (variable.asType().getKind() != TypeKind.LONG && !Marks.isLongVarargs(declaration)) {
      reportNotLong(tree, variable.asType());
    } else if (variable.getKind() == ElementKind.BINDING_VARIABLE) {
      reporter.report(
          Rule.MISPLACED_MARK, tree, "A pattern never binds a term. Match a Root, and call get.");
    } else if (isInstanceTermField(variable)) {
      checkInstanceField(variable, tree);
    }
  }

  private void checkInstanceField(VariableElement field, Tree tree) {
    TypeElement owner = Attribution.ownerOf(field);
    if (owner.getKind() == ElementKind.RECORD) {
      reporter.report(
          Rule.RECORD_COMPONENT,
          tree,
          "The collector cannot update a record's component. Make "
              + field
              + " a Root, or keep the record in cells with @ListRecord.");
    } else if (attribution.isSubtype(owner, "java.lang.Cloneable")) {
      reportCloned(field, tree);
    } else if (!field.getModifiers().contains(Modifier.TRANSIENT)
        && attribution.isSubtype(owner, "java.io.Serializable")
        && !attribution.isSubtype(owner, "java.lang.Enum")) {
      reporter.report(
          Rule.COPIED_FIELD,
          tree,
          "Serialisation would copy the address in "
              + field
              + ", not its cells. Make it transient, and write the term as text from print.");
    }
  }

  /** A superclass that is itself Cloneable has been reported at its field. */
  private void checkInheritedFields(TypeElement type, Tree tree) {
    if (!attribution.isSubtype(type, "java.lang.Cloneable")) {
      return;
    }
    Element ancestor = attribution.types().asElement(type.getSuperclass());
    while (ancestor instanceof TypeElement superclass
        && !attribution.isSubtype(superclass, "java.lang.Cloneable")) {
      ElementFilter.fieldsIn(superclass.getEnclosedElements()).stream()
          .filter(DeclarationCheck::isInstanceTermField)
          .forEach(field -> reportCloned(field, tree));
      ancestor = attribution.types().asElement(superclass.getSuperclass());
    }
  }

  private void checkMethod(ExecutableElement method, Tree tree) {
    if (Marks.isTerm(method) && method.getReturnType().getKind() != TypeKind.LONG) {
      reportNotLong(tree, method.getReturnType());
    } else if (Marks.isTerm(method)
        && Attribution.ownerOf(method).getKind() == ElementKind.ANNOTATION_TYPE) {
      reporter.report(
          Rule.MISPLACED_MARK, tree, "An annotation cannot hold a term. Hold text for read.");
    }
    if (method.getModifiers().contains(Modifier.NATIVE) && Marks.hasMarks(method)) {
      reporter.report(
          Rule.NATIVE_METHOD,
          tree,
          "Native code cannot be checked or woven, so it cannot have @Term or @NoEscape in its"
              + " signature. Pass plain values, or text from print.");
    }
  }

  private void reportNotLong(Tree tree, TypeMirror type) {
    if (type.getKind() != TypeKind.ERROR) {
      reporter.report(
          Rule.MISPLACED_MARK,
          tree,
          "@Term is for a long or a long... parameter, not for "
              + type
              + ". To keep terms in arrays or objects, use Root.");
    }
  }

  private void reportCloned(VariableElement field, Tree tree) {
    reporter.report(
        Rule.COPIED_FIELD,
        tree,
        "clone() would copy the @Term field "
            + field
            + " without telling the collector. Write a copy constructor in place of Cloneable, or"
            + " hold a Root.");
  }

  private boolean isInterface(TypeMirror type) {
    Element element = attribution.types().asElement(attribution.types().erasure(type));
    return type.getKind() == TypeKind.ERROR || (element != null && element.getKind().isInterface());
  }

  private static boolean isInstanceTermField(VariableElement variable) {
    return variable.getKind() == ElementKind.FIELD
        && !variable.getModifiers().contains(Modifier.STATIC)
        && Marks.isTerm(variable);
  }
}
