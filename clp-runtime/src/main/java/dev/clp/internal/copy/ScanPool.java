package dev.clp.internal.copy;

import org.jspecify.annotations.Nullable;

/**
 * The shared pool of units to scan, which also knows when the copy is over: when it is empty and no
 * copier is busy (section 3.4).
 *
 * <p>All fields are written under the lock. The volatile ones are also read without it, as hints
 * that are checked again. A copier takes the lock after its last write to the to-space, so whoever
 * sees the pool finished sees the whole copy.
 */
final class ScanPool {
  private final long[] units;
  private int busy;
  private volatile int size;
  private volatile int hungry;
  private volatile boolean isFinished;
  private volatile @Nullable Throwable failure;

  /**
   * Never has to grow. A page comes here at most once as a page; a smaller unit only while there
   * are fewer units than hungry copiers, though all the others may see that at once.
   */
  ScanPool(int pages, int copiers) {
    this.units = new long[pages + 2 * copiers];
  }

  /** Before the copy starts, for each copier that has roots. It cannot end without those. */
  synchronized void expectCopier() {
    busy++;
  }

  /** For a copier without roots, which may come late or never. */
  synchronized void join() {
    hungry++;
  }

  boolean isWanted() {
    return size < hungry;
  }

  synchronized void put(long unit) {
    units[size++] = unit;
  }

  /** For a busy copier that has run out. If there is no unit, it is hungry from now on. */
  synchronized long takeOrGoHungry() {
    if (size > 0) {
      return units[--size];
    }
    hungry++;
    if (--busy == 0) {
      isFinished = true;
    }
    return Units.NONE;
  }

  /** For a hungry copier. If there is a unit, it is busy from now on. */
  long poll() {
    if (size == 0) {
      return Units.NONE;
    }
    synchronized (this) {
      if (size == 0) {
        return Units.NONE;
      }
      hungry--;
      busy++;
      return units[--size];
    }
  }

  boolean isFinished() {
    return isFinished;
  }

  /** Ends the copy for all. The first cause is kept. */
  synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    isFinished = true;
  }

  @Nullable Throwable failure() {
    return failure;
  }
}
