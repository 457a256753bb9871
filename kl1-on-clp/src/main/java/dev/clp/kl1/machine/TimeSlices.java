package dev.clp.kl1.machine;

import dev.clp.Heap;
import dev.clp.ListFunction;
import dev.clp.Term;

/**
 * Where KL1 meets clp's collector. A time slice is a list function: when it returns, what it made
 * is compacted from the ready stack and from the older variables that it bound. What survives
 * belongs to the loop that calls it, which clp collects at its back edge.
 *
 * <p>Suspended goals are reached only through their variables, so those that nothing can wake are
 * garbage like any other.
 */
final class TimeSlices {
  private final Scheduler scheduler;
  private final Engine engine;
  private final SliceBounds bounds;
  private final SliceRunner runner;

  /** The machine's only root. Within a slice the scheduler works on a plain copy. */
  @Term private long root;

  TimeSlices(Scheduler scheduler, Engine engine, SliceBounds bounds, SliceRunner runner) {
    this.scheduler = scheduler;
    this.engine = engine;
    this.bounds = bounds;
    this.runner = runner;
  }

  void runAll(Runnable interlude) {
    root = runner.saveRoots();
    try {
      loop();
      while (scheduler.hasReadyGoal()) {
        // clp lets a heap be shared, or be collected on request, only outside all list functions.
        if (!bounds.wantsCollection()) {
          runner.restoreRoots(root);
          root = 0;
          interlude.run();
          root = runner.saveRoots();
        }
        if (bounds.wantsCollection()) {
          bounds.noteCollection();
          Heap.current().collect();
        }
        loop();
      }
    } finally {
      runner.stopWhitening();
    }
  }

  @ListFunction
  private void loop() {
    // The scheduler's copy may be stale here, but not in whether it is empty.
    while (scheduler.hasReadyGoal()) {
      slice();
      bounds.adapt();
      if (bounds.wasCutShort()) {
        return;
      }
    }
  }

  @ListFunction
  private void slice() {
    runner.restoreRoots(root);
    root = 0;
    runner.run(engine);
    root = runner.saveRoots();
  }
}
