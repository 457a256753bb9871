package dev.clp.processor.check;

import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads clp's annotations, which are kept in class files and so also seen on libraries. */
final class Marks {
  private static final String TERM = "dev.clp.Term";
  private static final String NO_ESCAPE = "dev.clp.NoEscape";
  private static final String LIST_FUNCTION = "dev.clp.ListFunction";
  private static final String LIST_RECORD = "dev.clp.ListRecord";
  private static final String RAW_WORDS = "dev.clp.internal.word.RawWords";

  private Marks() {}

  static boolean isTerm(Element element) {
    return find(element, TERM) != null;
  }

  static boolean isNoEscape(Element parameter) {
    return find(parameter, NO_ESCAPE) != null;
  }

  static boolean isListFunction(ExecutableElement method) {
    return listFunctionMark(method) != null;
  }

  static boolean isListRecord(Element element) {
    return find(element, LIST_RECORD) != null;
  }

  static String recordTag(TypeElement record) {
    AnnotationMirror mark = Objects.requireNonNull(find(record, LIST_RECORD));
    return optionOf(mark, "value") instanceof String tag && !tag.isEmpty()
        ? tag
        : record.getQualifiedName().toString();
  }

  static boolean isExempt(Element element) {
    for (Element around = element; around != null; around = around.getEnclosingElement()) {
      if (find(around, RAW_WORDS) != null) {
        return true;
      }
    }
    return false;
  }

  static boolean demandsTailCalls(ExecutableElement method) {
    AnnotationMirror mark = listFunctionMark(method);
    return mark != null && Boolean.TRUE.equals(optionOf(mark, "tailRecursive"));
  }

  /**
   * The method's own mark, or else that of the nearest marked class. The mark on a method does not
   * reach the member classes of a class that is local to it.
   */
  private static @Nullable AnnotationMirror listFunctionMark(ExecutableElement method) {
    for (Element around = method; around != null; around = around.getEnclosingElement()) {
      AnnotationMirror mark = find(around, LIST_FUNCTION);
      if (mark != null && (around.equals(method) || around instanceof TypeElement)) {
        return mark;
      }
    }
    return null;
  }

  /** What a field, a parameter or a method's result is declared to hold. */
  static Value declaredValue(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    boolean isLong = type.getKind() == TypeKind.LONG;
    if (isLong || isLongVarargs(element)) {
      if (isTerm(element)) {
        return isLong ? Value.TERM : Value.TERM_ARRAY;
      }
      return isExempt(element) ? Value.EITHER : Value.PLAIN;
    }
    boolean reportedElsewhere = type.getKind() == TypeKind.ERROR || isTerm(element);
    return reportedElsewhere ? Value.EITHER : Value.PLAIN;
  }

  static boolean hasTerms(ExecutableElement method) {
    return declaredValue(method).holdsTerms()
        || method.getParameters().stream().anyMatch(each -> declaredValue(each).holdsTerms());
  }

  static boolean hasMarks(ExecutableElement method) {
    return hasTerms(method) || method.getParameters().stream().anyMatch(Marks::isNoEscape);
  }

  /** A method with its marks, for a message. */
  static String signatureOf(ExecutableElement method) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(marksOf(parameter) + parameter.asType());
    }
    Name owner = Attribution.ownerOf(method).getSimpleName();
    String name = (owner.length() == 0 ? "" : owner + ".") + method.getSimpleName();
    return marksOf(method) + method.getReturnType() + " " + name + parameters;
  }

  private static String marksOf(Element element) {
    return (isTerm(element) ? "@Term " : "") + (isNoEscape(element) ? "@NoEscape " : "");
  }

  static boolean isLongVarargs(Element element) {
    return element.asType() instanceof ArrayType array
        && array.getComponentType().getKind() == TypeKind.LONG
        && element.getEnclosingElement() instanceof ExecutableElement method
        && method.isVarArgs()
        && method.getParameters().indexOf(element) == method.getParameters().size() - 1;
  }

  private static @Nullable Object optionOf(AnnotationMirror mark, String name) {
    for (var option : mark.getElementValues().entrySet()) {
      if (option.getKey().getSimpleName().contentEquals(name)) {
        return option.getValue().getValue();
      }
    }
    return null;
  }

  private static @Nullable AnnotationMirror find(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return mirror;
      }
    }
    return null;
  }
}
