package dev.clp.ops5.cli;

import dev.clp.ops5.run.Interpreter;
import dev.clp.ops5.syntax.Fault;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Keeps what a program has written when a signal such as Ctrl-C ends the process. */
public final class ShutdownGuard extends Thread {
  private static final long GRACE_MILLISECONDS = 500;

  private final Interpreter interpreter;
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile boolean isStopping;

  private ShutdownGuard(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  public static ShutdownGuard install(Interpreter interpreter) {
    ShutdownGuard guard = new ShutdownGuard(interpreter);
    Runtime.getRuntime().addShutdownHook(guard);
    return guard;
  }

  /** Says that the work has ended. If a signal ended it, this waits for the process to end too. */
  public void release() {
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
    interpreter.isInterrupted = true;
    try {
      // The firing may never end: it may be waiting for input, or be in an enormous join.
      if (!released.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        interpreter.ports.flush();
      }
      System.err.println("ops5: interrupted after " + interpreter.firings + " firings");
    } catch (Fault | InterruptedException e) {
      System.err.println("ops5: " + e.getMessage());
    }
  }
}
