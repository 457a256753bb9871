package dev.clp.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs compiled programs, in this JVM or in one of their own. */
final class Programs {
  static final HeapPolicy STRESS = HeapPolicy.defaults().withStress(true);

  /** What a process printed, on either stream, and how it ended. */
  record Exit(int status, String output) {}

  private Programs() {}

  /** Calls a static method on a new heap, which must be sound afterwards. */
  static Object call(
      Build build, HeapPolicy policy, String className, String methodName, Object... arguments)
      throws IOException {
    try (URLClassLoader loader = build.loader();
        Heap heap = Heap.create(policy)) {
      Object result = heap.call(() -> invoke(loader, className, methodName, arguments));
      heap.verify();
      return result;
    }
  }

  static void runMain(Build build, HeapPolicy policy, String className) throws IOException {
    call(build, policy, className, "main", (Object) new String[0]);
  }

  static Object invoke(ClassLoader loader, String className, String name, Object... arguments) {
    try {
      Method method =
          Arrays.stream(loader.loadClass(className).getDeclaredMethods())
              .filter(each -> each.getName().equals(name) && !each.isSynthetic())
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      return method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(className + "." + name + " threw", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }

  /** Runs a tool of the JDK that runs the tests. */
  static Exit launch(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    if (tool.equals("javac")) {
      // It ends before the optimising JIT could repay its time.
      command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
    }
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), output.replace(System.lineSeparator(), "\n"));
  }

  static String classNameOf(Path source) {
    return source.getFileName().toString().replace(".java", "");
  }
}
