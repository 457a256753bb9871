package dev.clp.internal.copy;

import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * One copier, as a machine that takes bounded steps: it forwards its own roots, scans what it has
 * copied, and then lives on the pool. One thread at a time may step it; the others read it only
 * after the copy has finished.
 */
final class CopyWorker {
  /** The words scanned between two looks at whether another copier is hungry. */
  private static final int STEP_WORDS = 64;

  private static final int SPACER_WORDS = 32;

  private enum State {
    ABSENT,
    BUSY,
    HUNGRY
  }

  private final ScanPool pool;
  private final Worklist worklist;
  private final Evacuator evacuator;
  private final List<long[]> rootSets = new ArrayList<>();

  // Objects made one after another lie side by side. These keep the ones that are written for each
  // cell out of the cache lines of what other copiers use.
  @SuppressWarnings("unused")
  private final long[] spacerBefore;

  @SuppressWarnings("unused")
  private final long[] spacerAfter;

  private State state = State.ABSENT;
  private int rootSet;
  private int rootIndex;
  private long unitsTaken;

  CopyWorker(CopyPlan plan, FromSpace from, ToSpace to, ScanPool pool) {
    this.pool = pool;
    this.spacerBefore = new long[SPACER_WORDS];
    this.worklist = new Worklist(pool, plan.pages(), plan.isPaperBalancing());
    this.evacuator = new Evacuator(plan, from, to, pool, worklist);
    this.spacerAfter = new long[SPACER_WORDS];
  }

  void addRoots(long[] roots) {
    rootSets.add(roots);
    if (state == State.ABSENT) {
      state = State.BUSY;
      pool.expectCopier();
    }
  }

  /** Returns whether there was anything to do. */
  boolean step() {
    if (state != State.BUSY && !findWork()) {
      return false;
    }
    if (rootSet < rootSets.size()) {
      forwardSomeRoots();
    } else if (!scanSome()) {
      state = State.HUNGRY;
      return true;
    }
    worklist.share();
    return true;
  }

  /** Adds what this copier took from the shared top and did not fill. */
  void addRemainders(int copier, List<Remainder> remainders) {
    for (Lane lane : worklist.lanes()) {
      if (lane.top < lane.pageEnd) {
        remainders.add(new Remainder(copier, lane.top, lane.pageEnd));
      }
    }
    PageSupply supply = evacuator.supply;
    if (supply.next < supply.end) {
      remainders.add(new Remainder(copier, supply.next, supply.end));
    }
  }

  boolean hasCopiedBlocks() {
    return evacuator.blocks > 0;
  }

  CopyReport.Work work() {
    return new CopyReport.Work(
        evacuator.pairs + evacuator.blocks,
        evacuator.pairs * Words.PAIR_WORDS + evacuator.blockWords,
        evacuator.marksSaved,
        evacuator.supply.topUpdates,
        worklist.unitsGiven,
        unitsTaken,
        evacuator.racesLost);
  }

  private boolean findWork() {
    if (state == State.ABSENT) {
      state = State.HUNGRY;
      pool.join();
    }
    if (!accept(pool.poll())) {
      return false;
    }
    state = State.BUSY;
    return true;
  }

  private void forwardSomeRoots() {
    long[] roots = rootSets.get(rootSet);
    int end = rootIndex + Math.min(STEP_WORDS, roots.length - rootIndex);
    for (; rootIndex < end; rootIndex++) {
      roots[rootIndex] = evacuator.forwardRoot(roots[rootIndex]);
    }
    if (rootIndex == roots.length) {
      rootSet++;
      rootIndex = 0;
    }
  }

  /** Returns false if it ran out of work, the pool's included. */
  private boolean scanSome() {
    int scannedWords = 0;
    while (scannedWords < STEP_WORDS) {
      long unit = worklist.next(STEP_WORDS);
      if (unit != Units.NONE) {
        evacuator.scan(unit);
        scannedWords += Units.words(unit);
      } else if (!accept(pool.takeOrGoHungry())) {
        return false;
      }
    }
    return true;
  }

  private boolean accept(long unit) {
    if (unit == Units.NONE) {
      return false;
    }
    worklist.accept(unit);
    unitsTaken++;
    return true;
  }
}
