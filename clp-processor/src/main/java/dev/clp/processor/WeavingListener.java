package dev.clp.processor;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.clp.processor.weave.Weaver;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.plan.ClassPlan;
import dev.clp.processor.weave.plan.PlanListing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Weaves the class files that javac has written. It waits for the last of them, because weaving one
 * class needs the declarations of the others.
 */
final class WeavingListener implements TaskListener {
  private final Messager messager;
  private final Options options;
  private final CompiledClasses classes;

  /** The top-level classes that javac has begun on. After an error it does not write them all. */
  private final Set<String> analysed = new HashSet<>();

  WeavingListener(ProcessingEnvironment environment, Options options) {
    this.messager = environment.getMessager();
    this.options = options;
    this.classes = new CompiledClasses(environment);
  }

  @Override
  public void started(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.ANALYZE && isAboutClass(event)) {
      analysed.add(type.getQualifiedName().toString());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.GENERATE && isAboutClass(event)) {
      classes.noteWritten(type, event.getSourceFile());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      if (Set.copyOf(classes.writtenNames()).containsAll(analysed)) {
        weaveAll();
      } else {
        // An error stopped javac part way. What it wrote cannot be woven without the rest.
        classes.writtenNames().forEach(classes::delete);
      }
    }
  }

  private void weaveAll() {
    Weaver weaver =
        new Weaver(classes, classes::wasWritten, options.disabled(), this::printIfAsked);
    Map<String, byte[]> woven = new LinkedHashMap<>();
    for (String name : classes.writtenNames()) {
      try {
        byte[] original =
            classes
                .readWritten(name)
                .orElseThrow(() -> new IOException("its class file is missing"));
        weaver.weave(name, original).ifPresent(classFile -> woven.put(name, classFile));
      } catch (WeavingException | IOException | UncheckedIOException e) {
        fail(name, String.valueOf(e.getMessage()));
      } catch (RuntimeException | LinkageError e) {
        fail(name, "the weaver failed with " + Failures.describe(e));
      }
    }
    woven.forEach(
        (name, classFile) -> {
          try {
            classes.replace(name, classFile);
          } catch (IOException e) {
            fail(name, e.toString());
          }
        });
  }

  private void printIfAsked(ClassPlan plan) {
    if (options.printsPlanOf(plan.className())) {
      messager.printMessage(Diagnostic.Kind.NOTE, PlanListing.of(plan));
    }
  }

  /** An unwoven class must not be left for the next build to take as up to date. */
  private void fail(String name, String reason) {
    classes.delete(name);
    messager.printMessage(Diagnostic.Kind.ERROR, Failures.cannotWeave(name, reason));
  }

  /** javac also announces module-info and package-info files, with a made-up class or none. */
  private static boolean isAboutClass(TaskEvent event) {
    return event.getTypeElement() != null
        && !event.getSourceFile().isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
        && !event.getSourceFile().isNameCompatible("package-info", JavaFileObject.Kind.SOURCE);
  }
}
