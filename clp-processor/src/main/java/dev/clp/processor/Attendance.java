package dev.clp.processor;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;

/**
 * Tells the plugin and the processor that one of them has begun the work. Gradle loads the two with
 * different class loaders, so they can share nothing but a system property, which lasts for one
 * compilation.
 */
final class Attendance {
  private Attendance() {}

  static void note(JavacTask task) {
    String key = keyOf(task);
    System.setProperty(key, "");
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.COMPILATION) {
              System.clearProperty(key);
            }
          }
        });
  }

  static boolean isNoted(JavacTask task) {
    return System.getProperty(keyOf(task)) != null;
  }

  /** One compilation may have several task objects, but has only one of these. */
  private static String keyOf(JavacTask task) {
    return "dev.clp.processor.started." + System.identityHashCode(task.getElements());
  }
}
