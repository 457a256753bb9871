package dev.clp.processor;

import com.google.auto.service.AutoService;
import dev.clp.processor.check.Rule;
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
  /** Whether javac started this in a later round, after the plugin had taken its place. */
  private boolean isStoodInFor;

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
      isStoodInFor = !Javac.Listeners.addTo(javac, this::readOptions);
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
    if (!isStoodInFor) {
      new Generator(processingEnv, round.getRootElements()).run();
    }
    return true;
  }
}
