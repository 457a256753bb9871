package dev.clp.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.clp.processor.check.Checker;

/**
 * Stands guard for the processor. javac never starts a processor once those before it have claimed
 * all the annotations that are present, but it always starts this.
 *
 * <p>javac gives a plugin the source and no class files, so this can check but cannot weave. It
 * refuses the classes that need weaving, and says how to have the processor started.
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
    task.addTaskListener(new Guard(task));
  }

  /** With {@code -proc:none} there is no such event, and the user has asked for nothing. */
  private static final class Guard implements TaskListener {
    private final JavacTask task;
    private boolean hasLooked;

    Guard(JavacTask task) {
      this.task = task;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING && !hasLooked) {
        hasLooked = true;
        if (!Attendance.isNoted(task)) {
          task.addTaskListener(new CheckingListener(task, Checker.Weaving.WILL_NOT_RUN));
        }
      }
    }
  }
}
