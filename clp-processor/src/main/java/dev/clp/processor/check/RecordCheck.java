package dev.clp.processor.check;

import dev.clp.processor.generate.RecordModel;
import dev.clp.processor.generate.RecordModel.Field;
import dev.clp.processor.generate.RecordModel.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Checks a {@code @ListRecord} interface and makes its model. It needs nothing of javac's. */
public final class RecordCheck {
  /** The generated class's own methods, and the one of Object that takes a long. */
  private static final Set<String> RESERVED_NAMES = Set.of("make", "is", "wait");

  private final Messager messager;
  private boolean failed;

  private RecordCheck(Messager messager) {
    this.messager = messager;
  }

  /** Returns the model, or reports every fault and returns nothing. */
  public static Optional<RecordModel> modelOf(TypeElement declaration, Messager messager) {
    RecordCheck check = new RecordCheck(messager);
    if (declaration.getKind() != ElementKind.INTERFACE
        || !declaration.getInterfaces().isEmpty()
        || !declaration.getTypeParameters().isEmpty()) {
      check.report(
          declaration, "@ListRecord is for an interface with no supertype and no type parameter.");
      return Optional.empty();
    }
    List<Field> fields = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(declaration.getEnclosedElements())) {
      if (!method.getModifiers().contains(Modifier.STATIC)) {
        check.addField(method, fields);
      }
    }
    return check.failed
        ? Optional.empty()
        : Optional.of(new RecordModel(declaration, Marks.recordTag(declaration), fields));
  }

  private void addField(ExecutableElement method, List<Field> fields) {
    FieldType type = typeOf(method);
    if (!method.getModifiers().contains(Modifier.ABSTRACT)
        || !method.getParameters().isEmpty()
        || !method.getTypeParameters().isEmpty()) {
      report(
          method,
          "A record's field is a method with no parameter and no body. Make any other static.");
    } else if (type == null) {
      report(
          method,
          "A record's field is a @Term long, an int, a long, a double, a boolean or a String. For"
              + " another record, use @Term long.");
    } else {
      Field field = new Field(method.getSimpleName().toString(), type);
      if (RESERVED_NAMES.contains(field.name())
          || fields.stream().anyMatch(other -> other.setter().equals(field.setter()))) {
        report(method, "The generated class needs the name " + field.name() + ". Choose another.");
      }
      fields.add(field);
    }
  }

  private static @Nullable FieldType typeOf(ExecutableElement method) {
    TypeMirror type = method.getReturnType();
    if (Marks.isTerm(method)) {
      return type.getKind() == TypeKind.LONG ? FieldType.TERM : null;
    }
    return switch (type.getKind()) {
      case INT -> FieldType.INT;
      case LONG -> FieldType.LONG;
      case DOUBLE -> FieldType.DOUBLE;
      case BOOLEAN -> FieldType.BOOLEAN;
      case DECLARED -> isString((DeclaredType) type) ? FieldType.STRING : null;
      default -> null;
    };
  }

  private static boolean isString(DeclaredType type) {
    return ((TypeElement) type.asElement()).getQualifiedName().contentEquals("java.lang.String");
  }

  private void report(Element at, String explanation) {
    failed = true;
    messager.printMessage(Diagnostic.Kind.ERROR, Rule.LIST_RECORD.message(explanation), at);
  }
}
