package dev.clp.benchmarks.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/**
 * Has the common pool serve requests for the given number of seconds. It prints a line for each
 * sample of memory, with the seconds, the bytes and the tasks so far, and fails on a wrong result.
 */
public final class SoakProcess {
  static final int SAMPLES = 120;

  private final Path folder;

  /** A thread-local would not last from one of the pool's tasks to the next. */
  private final Map<Thread, Service> services = new ConcurrentHashMap<>();

  private SoakProcess(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    long nanos = TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[0]));
    Path folder = Files.createTempDirectory("soak");
    folder.toFile().deleteOnExit();
    SoakProcess process = new SoakProcess(folder);
    long start = System.nanoTime();
    long tasks = 0;
    for (int sample = 1; sample <= SAMPLES; sample++) {
      while (System.nanoTime() - start < nanos / SAMPLES * sample) {
        tasks += process.runRound();
      }
      System.gc();
      long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      System.out.println((System.nanoTime() - start) / 1e9 + " " + bytes + " " + tasks);
    }
  }

  /** Runs as many tasks as the pool has threads, and returns how many that is. */
  private int runRound() {
    CompletableFuture<?>[] tasks =
        new CompletableFuture<?>[ForkJoinPool.getCommonPoolParallelism()];
    for (int task = 0; task < tasks.length; task++) {
      tasks[task] = CompletableFuture.runAsync(this::runTask);
    }
    CompletableFuture.allOf(tasks).join();
    services.keySet().removeIf(thread -> !thread.isAlive());
    return tasks.length;
  }

  private void runTask() {
    Service service = services.computeIfAbsent(Thread.currentThread(), this::newService);
    for (Request request : Request.values()) {
      for (int times = 0; times < request.timesPerTask; times++) {
        service.serve(request);
      }
    }
  }

  private Service newService(Thread thread) {
    Path file = folder.resolve(thread.getName());
    file.toFile().deleteOnExit();
    return new Service(thread.getName().hashCode(), file);
  }
}
