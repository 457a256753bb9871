package dev.clp.ops5;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Keeps what a program has written when a signal such as Ctrl-C ends the process. */
final class ShutdownGuard extends Thread {
  private static final long GRACE_MILLISECONDS = 500;

  private final Ops5 system;
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile boolean isStopping;

  private ShutdownGuard(Ops5 system) {
    this.system = system;
  }

  static ShutdownGuard install(Ops5 system) {
    ShutdownGuard guard = new ShutdownGuard(system);
    Runtime.getRuntime().addShutdownHook(guard);
    return guard;
  }

  /** Says that the work has ended. If a signal ended it, this waits for the process to end too. */
  void release() {
    released.countDown();
    while (isStopping) {
      LockSupport.park();
    }
  }

  @Override
  public void run() {
    if (released.getCount() == 0) {
      return;
    }
    isStopping = true;
    system.engine.interrupted = true;
    try {
      // The firing may never end: it may be waiting for input, or be in an enormous join.
      if (!released.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        system.engine.ports.flush();
      }
      System.err.println("ops5: interrupted after " + system.engine.firings + " firings");
    } catch (Fault | InterruptedException e) {
      System.err.println("ops5: " + e.getMessage());
    }
  }
}
