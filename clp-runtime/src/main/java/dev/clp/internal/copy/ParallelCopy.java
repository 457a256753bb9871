package dev.clp.internal.copy;

import dev.clp.internal.word.Forwarding;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * One copy of all that some roots reach. One thread makes it and adds the roots, a {@link Crew}
 * runs its copiers, and the first thread then {@link #finish finishes} it.
 *
 * <p>Invariant: each copied word that still points to the old area lies in exactly one place from
 * which it will be scanned: a copier's {@link Worklist}, or the {@link ScanPool}.
 *
 * <p>A copy cannot be undone. So all the memory it needs is taken before its first step, and the
 * new area must hold every old object in its slot, and the worst remainders besides.
 */
public final class ParallelCopy implements Forwarding {
  /**
   * A hungry copier spins this often before it sleeps between looks, so givers need wake nobody.
   */
  private static final int SPINS = 4096;

  private static final long NAP_NANOS = 20_000;

  /**
   * The new area, which can be walked from 0 to {@code top}.
   *
   * @param hasBlocks false if it is all pairs, its remainders included
   */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  public record Result(
      long[] words, int top, boolean hasBlocks, List<Remainder> remainders, CopyReport report) {}

  private final long area;
  private final FromSpace from;
  private final ToSpace to;
  private final ScanPool pool;
  private final CopyWorker[] workers;

  public ParallelCopy(CopyPlan plan, long[] oldWords, long[] newWords) {
    this.area = plan.area();
    this.from = new FromSpace(oldWords, plan.copiers() > 1);
    this.to = new ToSpace(newWords);
    this.pool = new ScanPool(newWords.length / plan.pages().pageWords(), plan.copiers());
    this.workers = new CopyWorker[plan.copiers()];
    for (int copier = 0; copier < workers.length; copier++) {
      workers[copier] = new CopyWorker(plan, from, to, pool);
    }
  }

  /**
   * Gives a copier words to start from, which it updates in place. At least one must get some. A
   * copier that has roots must be run; the others are only a help.
   */
  public void addRoots(int copier, long[] roots) {
    workers[copier].addRoots(roots);
  }

  public boolean isFinished() {
    return pool.isFinished();
  }

  /** Does a bounded piece of one copier's work, and returns whether there was any. Never throws. */
  public boolean step(int copier) {
    try {
      return workers[copier].step();
    } catch (RuntimeException | Error e) {
      pool.fail(e);
      return false;
    }
  }

  /** Acts as one copier until the whole copy is over. */
  public void work(int copier) {
    int spinsLeft = SPINS;
    while (!isFinished()) {
      if (step(copier)) {
        spinsLeft = SPINS;
      } else if (spinsLeft > 0) {
        spinsLeft--;
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  /** For a copy of scratch words, where running out of stack or memory damages nothing. */
  void rethrowError() {
    if (pool.failure() instanceof Error error) {
      throw error;
    }
  }

  /** After the copy: a root as it must now read. */
  @Override
  public long forward(long word) {
    if (!Words.pointsInto(word, area)) {
      return word;
    }
    return Words.withAddress(word, Words.address(from.words[Words.address(word)]));
  }

  /**
   * Closes the open pages, once the copy is over.
   *
   * @throws IllegalStateException if a copier failed, which leaves both areas useless
   */
  public Result finish() {
    Throwable failure = pool.failure();
    if (failure != null) {
      throw new IllegalStateException(
          "The clp heap is damaged: a copying collection failed half way (" + failure + ").",
          failure);
    }
    boolean hasBlocks = false;
    List<CopyReport.Work> work = new ArrayList<>();
    for (CopyWorker worker : workers) {
      hasBlocks |= worker.hasCopiedBlocks();
      work.add(worker.work());
    }
    List<Remainder> remainders = remainders();
    int top = to.topPlain();
    while (!remainders.isEmpty() && remainders.get(remainders.size() - 1).end() == top) {
      top = remainders.remove(remainders.size() - 1).start();
    }
    for (Remainder remainder : remainders) {
      if (hasBlocks) {
        Layout.pad(to.words, remainder.start(), remainder.end());
      } else {
        Arrays.fill(to.words, remainder.start(), remainder.end(), Words.NIL);
      }
    }
    return new Result(to.words, top, hasBlocks, remainders, new CopyReport(work));
  }

  /** In the order of their addresses. */
  private List<Remainder> remainders() {
    List<Remainder> remainders = new ArrayList<>();
    for (int copier = 0; copier < workers.length; copier++) {
      workers[copier].addRemainders(copier, remainders);
    }
    remainders.sort(Comparator.comparingInt(Remainder::start));
    return remainders;
  }
}
