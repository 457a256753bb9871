package dev.clp.processor;

import com.sun.source.util.JavacTask;
import dev.clp.processor.check.Checker;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac behind a processing environment. Loads no class of javac's until it has. */
final class Javac {
  static final String ENVIRONMENT = "com.sun.tools.javac.processing.JavacProcessingEnvironment";

  /** Enough for a proxy, its handler and a few wrappers, and an end to any cycle among them. */
  private static final int MAX_DEPTH = 6;

  private Javac() {}

  /**
   * Returns javac's own environment, or null under another compiler. IntelliJ hands processors a
   * proxy and Gradle a wrapper; javac's tree API accepts neither, and each holds the real one in a
   * field.
   */
  static @Nullable ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    List<Object> level = List.of(environment);
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      List<Object> below = new ArrayList<>();
      for (Object candidate : level) {
        if (candidate.getClass().getName().equals(ENVIRONMENT)) {
          return (ProcessingEnvironment) candidate;
        }
        below.addAll(heldBy(candidate));
      }
      level = below;
    }
    return null;
  }

  private static List<Object> heldBy(Object wrapper) {
    if (Proxy.isProxyClass(wrapper.getClass())) {
      return List.of(Proxy.getInvocationHandler(wrapper));
    }
    List<Object> held = new ArrayList<>();
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Object value = read(field, wrapper);
        if (value instanceof ProcessingEnvironment) {
          held.add(value);
        }
      }
    }
    return held;
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return field.trySetAccessible() ? field.get(holder) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  /** Apart, because verifying this code loads javac's classes. */
  static final class Listeners {
    /** Has javac check and weave all that it compiles from now on, unless it does so already. */
    static boolean addTo(ProcessingEnvironment environment, Supplier<Options> options) {
      JavacTask task = JavacTask.instance(environment);
      if (Attendance.isNoted(task)) {
        return false;
      }
      Attendance.note(task);
      task.addTaskListener(new CheckingListener(task, Checker.Weaving.WILL_RUN));
      task.addTaskListener(new WeavingListener(environment, options.get()));
      return true;
    }
  }
}
