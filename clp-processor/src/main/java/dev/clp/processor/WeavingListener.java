package dev.clp.processor;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.clp.processor.weave.Weaver;
import dev.clp.processor.weave.WeavingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Weaves the class files that javac has written. It waits for the last of them, because weaving one
 * class needs the declarations of the others.
 */
final class WeavingListener implements TaskListener {
  private final ProcessingEnvironment environment;
  private final CompiledClasses classes;

  /** The top-level classes in the sources, by binary name, that javac has yet to write. */
  private final Set<String> awaited = new HashSet<>();

  private WeavingListener(ProcessingEnvironment environment) {
    this.environment = environment;
    this.classes = new CompiledClasses(environment);
  }

  static WeavingListener attach(ProcessingEnvironment environment) {
    WeavingListener listener = new WeavingListener(environment);
    JavacTask.instance(environment).addTaskListener(listener);
    return listener;
  }

  void expect(TypeElement type) {
    awaited.add(type.getQualifiedName().toString());
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.GENERATE && type != null && isClass(type)) {
      classes.noteWritten(type, event.getSourceFile());
      awaited.remove(type.getQualifiedName().toString());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      if (awaited.isEmpty()) {
        weaveAll();
      } else {
        // An error stopped javac part way. What it wrote cannot be woven without the rest.
        classes.writtenNames().forEach(classes::delete);
      }
    }
  }

  private void weaveAll() {
    String passHeap = environment.getOptions().get(ClpProcessor.PASS_HEAP_OPTION);
    Weaver weaver = new Weaver(classes, classes::wasWritten, !"false".equals(passHeap));
    Map<String, byte[]> woven = new LinkedHashMap<>();
    for (String name : classes.writtenNames()) {
      try {
        classes
            .readWritten(name)
            .flatMap(classFile -> weaver.weave(name, classFile))
            .ifPresent(classFile -> woven.put(name, classFile));
      } catch (WeavingException | UncheckedIOException e) {
        fail(name, String.valueOf(e.getMessage()));
      } catch (RuntimeException | LinkageError e) {
        fail(name, "the weaver failed with " + e + " at " + e.getStackTrace()[0]);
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

  /** An unwoven class must not be left for the next build to take as up to date. */
  private void fail(String name, String reason) {
    classes.delete(name);
    environment
        .getMessager()
        .printMessage(Diagnostic.Kind.ERROR, "[clp] cannot weave " + name + ": " + reason + ".");
  }

  private static boolean isClass(TypeElement type) {
    return type.getKind() != ElementKind.MODULE
        && !type.getSimpleName().contentEquals("module-info")
        && !type.getSimpleName().contentEquals("package-info");
  }
}
