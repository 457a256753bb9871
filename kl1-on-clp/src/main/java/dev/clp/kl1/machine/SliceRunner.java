package dev.clp.kl1.machine;

import dev.clp.internal.copy.BlockRoles;
import dev.clp.internal.copy.BlockRoles.Role;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.ClientCollection;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.gc.LostGoals;
import dev.clp.kl1.machine.gc.MrbChecker;
import dev.clp.kl1.machine.gc.Whitener;
import dev.clp.kl1.machine.mrb.Cells;
import dev.clp.kl1.machine.term.Anchors;
import dev.clp.kl1.machine.term.Terms;

/**
 * What the MRB needs around an engine's time slice. The free lists live only within it. The {@link
 * Whitener} may run only outside it, when every reference is in the heap or a root.
 */
public final class SliceRunner {
  /** Tells a copying collection through which blocks a path stays white. */
  private static final BlockRoles ROLES =
      header -> {
        if (Terms.isGoal(header)) {
          return Role.OWNER;
        }
        return Terms.isData(header) ? Role.DATA : Role.SHARED;
      };

  private final ClientCollection collection;
  private final Cells cells;
  private final Scheduler scheduler;
  private final Whitener whitener;
  private final LostGoals lostGoals;
  private final SliceBounds bounds;
  private final MrbChecker checker;

  /** Taken at first need, so that a machine can be made without touching the heap. */
  private int readySlot = Anchors.NO_SLOT;

  SliceRunner(
      Memory memory,
      Cells cells,
      Scheduler scheduler,
      Whitener whitener,
      LostGoals lostGoals,
      SliceBounds bounds,
      MrbChecker checker) {
    this.lostGoals = lostGoals;
    this.collection = memory.collector().client();
    this.cells = cells;
    this.scheduler = scheduler;
    this.whitener = whitener;
    this.bounds = bounds;
    this.checker = checker;
  }

  /** Between time slices this one word is all the state there is, and the collector moves it. */
  long saveRoots() {
    Anchors anchors = scheduler.anchors();
    if (readySlot == Anchors.NO_SLOT) {
      readySlot = anchors.hold(Words.NIL);
    }
    anchors.set(readySlot, scheduler.ready().top());
    return anchors.table();
  }

  void restoreRoots(long moved) {
    Anchors anchors = scheduler.anchors();
    anchors.setTable(moved);
    scheduler.ready().setTop(anchors.get(readySlot));
    anchors.set(readySlot, Words.NIL);
  }

  void run(Engine engine) {
    stopWhitening();
    bounds.beginSlice();
    cells.beginSlice();
    lostGoals.beginSlice();
    try {
      if (bounds.pausesForChecks()) {
        runChecked(engine);
      } else {
        engine.runSlice();
      }
    } finally {
      cells.endSlice();
    }
    scheduler.census().endSlice(scheduler.suspensions().count());
    collection.setPass(whitener);
    collection.setBlockRoles(ROLES);
    collection.setWatcher(lostGoals);
  }

  /** KL1's part in a collection of a shared heap, which is the only time that it can be checked. */
  public void checkAndWhiten(int floor, LongStack roots) {
    if (bounds.pausesForChecks()) {
      checker.check(roots);
    }
    whitener.run(floor, roots);
  }

  /** To be called after the last slice, since the heap may go on to serve others. */
  void stopWhitening() {
    collection.setPass(null);
    collection.setBlockRoles(null);
    collection.setWatcher(null);
  }

  private void runChecked(Engine engine) {
    do {
      engine.runSlice();
      if (checker.isDue()) {
        LongStack roots = collection.roots(0);
        roots.push(saveRoots());
        checker.check(roots);
      }
    } while (scheduler.hasReadyGoal() && !bounds.isUsedUp());
  }
}
