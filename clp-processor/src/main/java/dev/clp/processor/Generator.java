package dev.clp.processor;

import com.palantir.javapoet.JavaFile;
import dev.clp.processor.check.RecordCheck;
import dev.clp.processor.check.Rule;
import dev.clp.processor.generate.RecordClass;
import dev.clp.processor.generate.RootTables;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Generates the record classes and root tables for the sources of one processing round. */
record Generator(ProcessingEnvironment environment, Collection<? extends Element> roots) {
  void run() {
    Deque<TypeElement> pending = new ArrayDeque<>(ElementFilter.typesIn(roots));
    while (!pending.isEmpty()) {
      TypeElement type = pending.remove();
      pending.addAll(ElementFilter.typesIn(type.getEnclosedElements()));
      generateRootTable(type);
      if (isMarked(type, "dev.clp.ListRecord")) {
        generateRecord(type);
      }
    }
  }

  private void generateRootTable(TypeElement owner) {
    List<VariableElement> fields =
        ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
            .filter(field -> isMarked(field, "dev.clp.Term") && RootTables.isRoot(field))
            .toList();
    if (!fields.isEmpty()) {
      JavaFile table = RootTables.generate(owner, fields, environment.getElementUtils());
      write(table, owner, Rule.CANNOT_WEAVE);
    }
  }

  private void generateRecord(TypeElement declaration) {
    RecordCheck.modelOf(declaration, environment.getMessager())
        .map(model -> RecordClass.generate(model, environment.getElementUtils()))
        .ifPresent(file -> write(file, declaration, Rule.LIST_RECORD));
  }

  private void write(JavaFile file, TypeElement origin, Rule rule) {
    try {
      new GeneratedSources(environment, roots).write(file);
    } catch (IOException e) {
      String explanation = "Cannot generate " + file.typeSpec().name() + ": " + e.getMessage();
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, rule.message(explanation), origin);
    }
  }

  private static boolean isMarked(Element element, String annotation) {
    return element.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .anyMatch(type -> type.getQualifiedName().contentEquals(annotation));
  }
}
