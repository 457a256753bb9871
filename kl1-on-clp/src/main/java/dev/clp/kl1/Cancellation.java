package dev.clp.kl1;

import dev.clp.kl1.machine.Scheduler;
import java.util.ArrayList;
import java.util.List;

/** Carries a request to cancel from any thread to the runs of a goal, present and future. */
final class Cancellation {
  private final List<Scheduler> running = new ArrayList<>();
  private boolean isRequested;

  synchronized void request() {
    isRequested = true;
    running.forEach(Scheduler::cancel);
  }

  /** Passes requests to a scheduler while it runs, and keeps no hold on its heap afterwards. */
  void during(Scheduler scheduler, Runnable run) {
    attach(scheduler);
    try {
      run.run();
    } finally {
      detach(scheduler);
    }
  }

  private synchronized void attach(Scheduler scheduler) {
    running.add(scheduler);
    if (isRequested) {
      scheduler.cancel();
    }
  }

  private synchronized void detach(Scheduler scheduler) {
    running.remove(scheduler);
  }
}
