package dev.clp.processor;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.clp.processor.check.Checker;
import dev.clp.processor.check.Rule;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Checks each class when javac has attributed it. An error stops javac from writing it. */
final class CheckingListener implements TaskListener {
  private final Messager messager;
  private final Checker checker;

  /** javac analyses a superclass out of turn, and may then announce it twice. */
  private final Set<TypeElement> checked = new HashSet<>();

  CheckingListener(ProcessingEnvironment environment) {
    this.messager = environment.getMessager();
    this.checker = new Checker(environment);
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() != TaskEvent.Kind.ANALYZE || type == null || !checked.add(type)) {
      return;
    }
    try {
      checker.check(event.getCompilationUnit(), type);
    } catch (RuntimeException e) {
      String explanation =
          "The checker failed on "
              + type
              + " with "
              + Failures.describe(e)
              + ". Fix any other errors first; if this one stays, please report it.";
      messager.printMessage(Diagnostic.Kind.ERROR, Rule.INTERNAL_ERROR.message(explanation), type);
    }
  }
}
