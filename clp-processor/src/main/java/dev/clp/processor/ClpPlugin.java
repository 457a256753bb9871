package dev.clp.processor;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.clp.processor.check.Checker;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the processor. javac never starts a processor once those before it have claimed all
 * the annotations that are present, but it always starts this.
 *
 * <p>If the JDK does not let a plugin write files, this still checks, and it refuses the classes
 * that need weaving.
 */
@AutoService(Plugin.class)
public final class ClpPlugin implements Plugin {
  /** For javac's service loader. */
  public ClpPlugin() {}

  @Override
  public String getName() {
    return "clp";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new StandIn(task));
  }

  /** With {@code -proc:none} there is no round, and the user has asked for nothing. */
  private static final class StandIn implements TaskListener {
    private final JavacTask task;

    /** javac enters every source again for each round. */
    private final Set<URI> entered = new HashSet<>();

    private final List<CompilationUnitTree> newInRound = new ArrayList<>();

    /** Not null once this has taken the processor's place. */
    private @Nullable ProcessingEnvironment environment;

    StandIn(JavacTask task) {
      this.task = task;
    }

    @Override
    public void finished(TaskEvent event) {
      switch (event.getKind()) {
        case ENTER -> noteEntered(event.getCompilationUnit());
        case ANNOTATION_PROCESSING_ROUND -> finishRound();
        case ANNOTATION_PROCESSING -> finishProcessing();
        default -> {}
      }
    }

    private void noteEntered(CompilationUnitTree unit) {
      if (entered.add(unit.getSourceFile().toUri())) {
        newInRound.add(unit);
      }
    }

    private void finishRound() {
      if (!Attendance.isNoted(task)) {
        environment = JavacInternals.environmentOf(task).orElse(null);
        if (environment != null) {
          new ClpProcessor().init(environment);
        }
      }
      if (environment != null) {
        new Generator(environment, declaredInRound()).run();
      }
      newInRound.clear();
    }

    private void finishProcessing() {
      task.removeTaskListener(this);
      if (!Attendance.isNoted(task)) {
        task.addTaskListener(new CheckingListener(task, Checker.Weaving.WILL_NOT_RUN));
      }
    }

    private List<Element> declaredInRound() {
      Trees trees = Trees.instance(task);
      List<Element> declared = new ArrayList<>();
      for (CompilationUnitTree unit : newInRound) {
        for (Tree declaration : unit.getTypeDecls()) {
          Element element = trees.getElement(new TreePath(new TreePath(unit), declaration));
          if (element != null) {
            declared.add(element);
          }
        }
      }
      return declared;
    }
  }
}
