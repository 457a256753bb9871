package dev.clp.kl1.workers;

import java.util.concurrent.locks.LockSupport;

/** A thread that runs an action whenever the latest deadline has passed. */
final class Alarm implements AutoCloseable {
  private final Thread thread = new Thread(this::watch, "kl1-alarm");
  private volatile Setting setting = new Setting(0, () -> {});
  private volatile boolean isClosed;

  private record Setting(long deadline, Runnable action) {}

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Replaces the last setting, whose action may still run if its time has just come. */
  void set(long deadlineNanos, Runnable action) {
    setting = new Setting(deadlineNanos, action);
    LockSupport.unpark(thread);
  }

  @Override
  public void close() {
    isClosed = true;
    LockSupport.unpark(thread);
  }

  @SuppressWarnings("ReferenceEquality") // Each setting rings once, even if it equals the last.
  private void watch() {
    Setting rung = null;
    while (!isClosed) {
      Setting present = setting;
      long left = present.deadline() - System.nanoTime();
      if (present == rung) {
        LockSupport.park(this);
      } else if (left > 0) {
        LockSupport.parkNanos(this, left);
      } else {
        rung = present;
        present.action().run();
      }
    }
  }
}
