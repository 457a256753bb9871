package dev.clp.kl1;

import dev.clp.kl1.machine.goal.ReadyGoals;
import java.util.ArrayList;
import java.util.List;

/** Carries a request to cancel from any thread to the runs of a goal, present and future. */
final class Cancellation {
  private final List<ReadyGoals> running = new ArrayList<>();
  private boolean isRequested;

  synchronized void request() {
    isRequested = true;
    running.forEach(ReadyGoals::cancel);
  }

  /**
   * Passes requests to a machine's goals while they run, and keeps no hold on its heap afterwards.
   */
  void during(ReadyGoals goals, Runnable run) {
    attach(goals);
    try {
      run.run();
    } finally {
      detach(goals);
    }
  }

  private synchronized void attach(ReadyGoals goals) {
    running.add(goals);
    if (isRequested) {
      goals.cancel();
    }
  }

  private synchronized void detach(ReadyGoals goals) {
    running.remove(goals);
  }
}
