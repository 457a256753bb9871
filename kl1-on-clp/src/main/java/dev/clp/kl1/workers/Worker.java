package dev.clp.kl1.workers;

import dev.clp.internal.heap.shared.Mutator;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.library.ProgramExit;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.Router;
import dev.clp.kl1.machine.parallel.Membership;
import dev.clp.kl1.machine.parallel.Migration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What one worker does during a {@link ParallelPhase}, on its own thread. */
final class Worker {
  // An idle worker asks for goals at intervals that double between these two.
  private static final long MIN_PATIENCE_NANOS = 50_000;
  private static final long MAX_PATIENCE_NANOS = 2_000_000;

  final int node;
  final Machine machine;
  final Membership membership;
  final Mutator mutator;

  private final Team team;
  private final Engine engine;
  private final Scheduler scheduler;
  private final Migration migration;
  private final boolean hasOwnCore;
  private volatile @Nullable Thread thread;
  private int lastAsked;
  private long phasesBegun;

  Worker(Team team, Machine machine, Membership membership, Engine engine, Mutator mutator) {
    this.team = team;
    this.machine = machine;
    this.membership = membership;
    this.engine = engine;
    this.mutator = mutator;
    this.scheduler = machine.scheduler();
    this.migration = membership.migration();
    this.node = migration.node();
    this.hasOwnCore = migration.nodeCount() <= Runtime.getRuntime().availableProcessors();
    this.lastAsked = node;
    mutator.setRoots(membership.roots());
  }

  void runOn(Thread own) {
    thread = own;
  }

  void unpark() {
    LockSupport.unpark(thread);
  }

  /** Waits outside the heap until there may be goals. Returns false if the phase ends first. */
  boolean awaitGoals(ParallelPhase phase) {
    long patience = MIN_PATIENCE_NANOS;
    while (phase.isIdle(node) && !phase.isEnding()) {
      if (!migration.isPlaced()) {
        askForGoals(phase);
      }
      if (patience == MIN_PATIENCE_NANOS && hasOwnCore) {
        spin(phase, patience);
      } else {
        LockSupport.parkNanos(this, patience);
      }
      patience = Math.min(2 * patience, MAX_PATIENCE_NANOS);
      if (scheduler.ready().hasParkedGoal() && scheduler.ready().hasWoken()) {
        phase.rouse(node);
      }
    }
    return !phase.isEnding();
  }

  /** Runs goals inside the heap until there is none or the phase ends. Throws nothing. */
  void work(ParallelPhase phase) {
    try {
      mutator.enter();
      membership.restoreRoots();
      runSlices(phase);
      if (node != Router.HOME) {
        migration.packReadyGoals();
      }
      membership.saveRoots();
    } catch (RuntimeException | Error e) {
      team.abort(phase, e);
    } finally {
      mutator.leave();
    }
  }

  private void runSlices(ParallelPhase phase) {
    while (true) {
      membership.forgetPause();
      machine.sliceBounds().beginOpenSlice(team.stepWords());
      if (mutator.mustStop()) {
        membership.saveRoots();
        mutator.collect();
        membership.restoreRoots();
        team.afterCollection(phase);
      }
      if (phase.isEnding() || !runSlice(phase)) {
        return;
      }
    }
  }

  /** Returns false if there was nothing to run. */
  private boolean runSlice(ParallelPhase phase) {
    try {
      migration.receive(node);
      if (!scheduler.hasReadyGoal()) {
        goIdle(phase);
        return false;
      }
      if (phasesBegun != team.phases()) {
        // Mail may have buried a goal under one that loops until it has run.
        phasesBegun = team.phases();
        migration.rotate();
      }
      if (!migration.isPlaced()) {
        dealToIdle(phase);
      }
      engine.runSlice();
      if (machine.sliceBounds().wantsCollection()) {
        phase.end();
      }
    } catch (ProgramFailure | ProgramExit e) {
      // These end the program between two stores, so that a postmortem may run.
      team.endProgram(phase, e);
      scheduler.abandonGoals();
    }
    return true;
  }

  private void goIdle(ParallelPhase phase) {
    phase.markIdle(node);
    if (migration.hasMail(node)) {
      phase.rouse(node);
    }
    phase.countOff();
  }

  private void dealToIdle(ParallelPhase phase) {
    int count = migration.nodeCount();
    for (int step = 1; step < count && migration.hasSpareGoal(); step++) {
      int receiver = (node + step) % count;
      if (phase.isIdle(receiver)) {
        migration.deal(receiver);
      }
    }
  }

  /** A busy worker keeps its goals in Java frames, and can deal only when it has paused. */
  private void askForGoals(ParallelPhase phase) {
    int count = migration.nodeCount();
    for (int tries = 0; tries < count; tries++) {
      lastAsked = (lastAsked + 1) % count;
      if (!phase.isIdle(lastAsked)) {
        team.worker(lastAsked).membership.requestPause();
        return;
      }
    }
  }

  private void spin(ParallelPhase phase, long nanos) {
    long start = System.nanoTime();
    while (phase.isIdle(node) && !phase.isEnding() && System.nanoTime() - start < nanos) {
      Thread.onSpinWait();
    }
  }
}
