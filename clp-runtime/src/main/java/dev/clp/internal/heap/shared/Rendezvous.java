package dev.clp.internal.heap.shared;

import dev.clp.internal.copy.Crew;
import dev.clp.internal.copy.ParallelCopy;
import org.jspecify.annotations.Nullable;

/**
 * The three synchronisations of the parallel paper's section 3.2, among a shared heap's workers.
 *
 * <ol>
 *   <li>A stop is requested, and each worker inside the heap comes to {@link #stop}.
 *   <li>One of them, the leader, prepares the new area and sets them all copying.
 *   <li>When the copy is over the leader puts the heap in order and lets them all go on.
 * </ol>
 *
 * <p>All fields are written under this object's lock. So a worker's writes before it stops or
 * leaves happen before the collection, and the collection before all that follows a stop or an
 * entry.
 */
final class Rendezvous implements Crew {
  private static final int NOBODY = -1;

  private final Runnable collection;
  private final Runnable alarm;
  private final boolean[] isInside;
  private boolean isOpen;
  private int insideCount;
  private int stoppedCount;

  /** Workers in {@link #whileOthersWait}. They are at no safepoint, so no cell may move. */
  private int waitingCount;

  private int leader = NOBODY;
  private long collectionsEnded;
  private long copiesStarted;
  private @Nullable ParallelCopy copy;
  private @Nullable Throwable failure;

  /** Read without the lock at every safepoint. Seeing it late only delays the stop. */
  private volatile boolean isStopRequested;

  /** The leader runs the collection, which may use this object as its crew any number of times. */
  Rendezvous(int workers, Runnable collection, Runnable alarm) {
    this.alarm = alarm;
    this.collection = collection;
    this.isInside = new boolean[workers];
  }

  boolean isStopRequested() {
    return isStopRequested;
  }

  synchronized void requestStop() {
    if (!isStopRequested) {
      isStopRequested = true;
      alarm.run();
    }
  }

  synchronized void open() {
    isOpen = true;
    isStopRequested = failure != null;
  }

  synchronized void close() {
    if (insideCount > 0) {
      throw new IllegalStateException(
          "A shared heap cannot be closed until its workers have left.");
    }
    isOpen = false;
  }

  synchronized void enter(int worker) {
    if (isInside[worker]) {
      throw new IllegalStateException("Worker " + worker + " has entered the heap already.");
    }
    boolean interrupted = false;
    while (leader != NOBODY || (stoppedCount > 0 && failure == null)) {
      interrupted |= awaitChange();
    }
    restore(interrupted);
    throwIfFailed();
    if (!isOpen) {
      throw new IllegalStateException("This heap is not shared now.");
    }
    isInside[worker] = true;
    insideCount++;
  }

  synchronized void leave(int worker) {
    if (isInside[worker]) {
      isInside[worker] = false;
      insideCount--;
      notifyAll();
    }
  }

  /** From now on every stop and entry throws the first cause given. A running copy ends first. */
  synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    requestStop();
    notifyAll();
  }

  /** Runs an action, for a worker inside, once all others are stopped, outside or here too. */
  synchronized void whileOthersWait(Runnable action) {
    requestStop();
    waitingCount++;
    boolean interrupted = false;
    try {
      while (failure == null && stoppedCount + waitingCount < insideCount) {
        interrupted |= awaitChange();
      }
      throwIfFailed();
      action.run();
    } finally {
      waitingCount--;
      restore(interrupted);
    }
  }

  /** Takes part in one collection, and returns when that is over. */
  void stop(int worker) {
    long collectionNumber;
    long copyNumber;
    synchronized (this) {
      if (!isInside[worker]) {
        throw new IllegalStateException("Worker " + worker + " must enter the heap first.");
      }
      requestStop();
      stoppedCount++;
      if (waitingCount > 0) {
        notifyAll();
      }
      collectionNumber = collectionsEnded;
      copyNumber = copiesStarted;
    }
    while (true) {
      ParallelCopy started;
      synchronized (this) {
        if (!awaitTask(collectionNumber, copyNumber)) {
          throwIfFailed();
          return;
        }
        leader = leader == NOBODY ? worker : leader;
        copyNumber = copiesStarted;
        started = copy;
      }
      if (started == null) {
        lead();
      } else {
        started.work(worker);
      }
    }
  }

  @Override
  public int copiers() {
    return isInside.length;
  }

  /** The leader stands in for the workers that are outside. */
  @Override
  public synchronized int copierFor(int rootSet) {
    return rootSet < isInside.length && isInside[rootSet] ? rootSet : leader;
  }

  @Override
  public void run(ParallelCopy started) {
    int own;
    synchronized (this) {
      copy = started;
      copiesStarted++;
      own = leader;
      notifyAll();
    }
    started.work(own);
  }

  /** Waits until there is a collection to lead or a copy to join; false if the stop is over. */
  private synchronized boolean awaitTask(long collectionNumber, long copyNumber) {
    boolean interrupted = false;
    try {
      while (collectionsEnded == collectionNumber && (failure == null || leader != NOBODY)) {
        if (leader == NOBODY ? stoppedCount == insideCount : copiesStarted != copyNumber) {
          return true;
        }
        interrupted |= awaitChange();
      }
      return false;
    } finally {
      restore(interrupted);
    }
  }

  private void lead() {
    try {
      collection.run();
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      resume();
    }
  }

  private synchronized void resume() {
    collectionsEnded++;
    stoppedCount = 0;
    leader = NOBODY;
    copy = null;
    isStopRequested = failure != null;
    notifyAll();
  }

  private synchronized void throwIfFailed() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure != null) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
  }

  /** Returns whether the thread was interrupted. The others need it, so it cannot give up. */
  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized boolean awaitChange() {
    try {
      wait();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
