package dev.clp.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dev.clp.processor.check.RecordCheck;
import dev.clp.processor.check.Rule;
import dev.clp.processor.generate.RecordClass;
import dev.clp.processor.generate.RootTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * The clp processor. In the processing rounds it generates records and root tables; it then stays
 * with javac as a listener, checks each class once it is attributed, and weaves the class files
 * when they have all been written.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("dev.clp.*")
@SupportedOptions({Options.PASS_HEAP, Options.DISABLE, Options.PRINT_PLAN})
public final class ClpProcessor extends AbstractProcessor {
  /** For javac's service loader. */
  public ClpProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    ProcessingEnvironment javac = Javac.unwrap(environment);
    if (javac != null) {
      Javac.Listeners.addTo(javac, readOptions());
    } else {
      String explanation =
          "This compiler is not javac, so list code is neither checked nor woven. Build with javac,"
              + " as Maven does, or run with -javaagent:clp-processor-all.jar.";
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.WARNING, Rule.NEEDS_JAVAC.message(explanation));
    }
  }

  private Options readOptions() {
    try {
      return Options.parse(processingEnv.getOptions());
    } catch (IllegalArgumentException e) {
      String message = Rule.CANNOT_WEAVE.message(String.valueOf(e.getMessage()));
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message);
      return Options.parse(Map.of());
    }
  }

  /** Claims clp's annotations, or {@code -Xlint:processing} would warn every user of them. */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    GeneratedSources sources = new GeneratedSources(processingEnv, round);
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals("dev.clp.Term")) {
        generateRootTables(
            ElementFilter.fieldsIn(round.getElementsAnnotatedWith(annotation)), sources);
      } else if (annotation.getQualifiedName().contentEquals("dev.clp.ListRecord")) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(declaration -> generateRecord(declaration, sources));
      }
    }
    return true;
  }

  private void generateRootTables(Set<VariableElement> termFields, GeneratedSources sources) {
    Map<TypeElement, List<VariableElement>> byOwner = new LinkedHashMap<>();
    for (VariableElement field : termFields) {
      if (RootTables.isRoot(field)) {
        TypeElement owner = (TypeElement) field.getEnclosingElement();
        byOwner.computeIfAbsent(owner, unused -> new ArrayList<>()).add(field);
      }
    }
    Elements elements = processingEnv.getElementUtils();
    byOwner.forEach(
        (owner, roots) ->
            write(RootTables.generate(owner, roots, elements), owner, Rule.CANNOT_WEAVE, sources));
  }

  private void generateRecord(TypeElement declaration, GeneratedSources sources) {
    RecordCheck.modelOf(declaration, processingEnv.getMessager())
        .map(model -> RecordClass.generate(model, processingEnv.getElementUtils()))
        .ifPresent(file -> write(file, declaration, Rule.LIST_RECORD, sources));
  }

  private void write(JavaFile file, TypeElement origin, Rule rule, GeneratedSources sources) {
    try {
      sources.write(file);
    } catch (IOException e) {
      String explanation = "Cannot generate " + file.typeSpec().name() + ": " + e.getMessage();
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, rule.message(explanation), origin);
    }
  }
}
