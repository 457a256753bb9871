package dev.clp.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.clp.processor.check.Checker;
import dev.clp.processor.check.Rule;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Checks each class when javac has attributed it. An error stops javac from writing it. */
final class CheckingListener implements TaskListener {
  private final Trees trees;
  private final Checker checker;

  /** javac analyses a superclass out of turn, and may then announce it twice. */
  private final Set<TypeElement> checked = new HashSet<>();

  CheckingListener(JavacTask task, Checker.Weaving weaving) {
    this.trees = Trees.instance(task);
    this.checker = new Checker(task, weaving);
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
      CompilationUnitTree unit = event.getCompilationUnit();
      Tree place = Objects.requireNonNullElse(trees.getTree(type), unit);
      trees.printMessage(
          Diagnostic.Kind.ERROR, Rule.INTERNAL_ERROR.message(explanation), place, unit);
    }
  }
}
