package dev.clp.internal.heap;

import org.jspecify.annotations.Nullable;

/**
 * Which thread may use a heap now. The lock also orders one owner's writes to the heap before the
 * next owner's reads, which is all the synchronisation that a heap needs.
 */
final class Ownership {
  private @Nullable Thread owner;
  private int holds;
  private boolean closed;

  /** Makes the calling thread the owner, or its owner once more. */
  synchronized void acquire() {
    if (closed) {
      throw new IllegalStateException("This heap is closed. Make another with Heap.create().");
    }
    requireNoOtherOwner();
    owner = Thread.currentThread();
    holds++;
  }

  synchronized void release() {
    if (--holds == 0) {
      owner = null;
    }
  }

  /** Returns whether the heap was open. */
  synchronized boolean close() {
    if (closed) {
      return false;
    }
    requireNoOtherOwner();
    if (owner != null) {
      throw new IllegalStateException(
          "This heap is in use, so it cannot be closed. Close it after run or call has returned;"
              + " a thread's own heap goes away with the thread.");
    }
    closed = true;
    return true;
  }

  synchronized void requireNoOtherOwner() {
    if (owner != null && owner.isAlive() && !owner.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "This heap is in use by the thread \""
              + owner.getName()
              + "\". A heap serves one thread at a time: hand it over after run or call returns.");
    }
    if (owner != null && !owner.isAlive()) {
      owner = null;
      holds = 0;
    }
  }

  synchronized boolean isClosed() {
    return closed;
  }

  synchronized @Nullable Thread owner() {
    return owner;
  }
}
