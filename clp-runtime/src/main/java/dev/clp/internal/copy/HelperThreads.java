package dev.clp.internal.copy;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The crew of a heap that has one thread. That thread starts from all the roots, and daemon threads
 * help it. It never waits for a helper that has no work, so a small copy costs no wake-up time.
 * Helpers end by themselves when they are not used.
 */
public final class HelperThreads implements Crew {
  private static final int IDLE_SECONDS = 2;

  private final int copiers;
  private final ThreadPoolExecutor helpers;

  public HelperThreads(int copiers) {
    this.copiers = copiers;
    int threads = Math.max(1, copiers - 1);
    this.helpers =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            HelperThreads::newThread);
    helpers.allowCoreThreadTimeOut(true);
  }

  @Override
  public int copiers() {
    return copiers;
  }

  @Override
  public int copierFor(int rootSet) {
    return 0;
  }

  @Override
  public void run(ParallelCopy copy) {
    try {
      for (int copier = 1; copier < copiers; copier++) {
        int helper = copier;
        helpers.execute(() -> copy.work(helper));
      }
    } catch (OutOfMemoryError | StackOverflowError e) {
      // No more threads are to be had, and the copy needs none but this one.
    }
    copy.work(0);
    // A task that no helper came to would keep both areas from Java's collector.
    helpers.getQueue().clear();
  }

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "clp copier", 0, false);
    thread.setDaemon(true);
    return thread;
  }
}
