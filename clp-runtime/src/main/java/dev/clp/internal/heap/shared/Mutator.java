package dev.clp.internal.heap.shared;

import dev.clp.internal.copy.Remainder;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.Supply;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One worker's way into a {@link SharedHeap}: its pages, its roots and its safepoints.
 *
 * <p>Between {@link #enter} and {@link #leave} all fields belong to the worker's thread, and so do
 * the top and limit of its view. While it is stopped or outside they belong to the leader of a
 * collection; the {@link Rendezvous} orders the two.
 */
public final class Mutator implements Supply {
  private static final long[] NO_ROOTS = {};

  private final int worker;
  private final Memory view;
  private final SharedHeap heap;
  private final Rendezvous rendezvous;
  private final Deque<Remainder> remainders = new ArrayDeque<>();
  private long[] roots = NO_ROOTS;

  Mutator(int worker, Memory view, SharedHeap heap, Rendezvous rendezvous) {
    this.worker = worker;
    this.view = view;
    this.heap = heap;
    this.rendezvous = rendezvous;
  }

  /**
   * The heap as this worker sees it from inside: the common words, with a top and limit that bound
   * its open pages. Allocate only with {@link Memory#allocate} and {@link Memory#reserve}, which
   * never collect but may replace the array. The first worker's view is the heap itself.
   */
  public Memory view() {
    return view;
  }

  /**
   * Names the array that holds all this worker's terms whenever it stops or is outside. Collections
   * update it in place. Call it from inside, or before any worker has entered.
   */
  public void setRoots(long[] terms) {
    roots = terms;
  }

  /** Waits for a running collection to end. Cells may have moved since the worker left. */
  public void enter() {
    rendezvous.enter(worker);
    followArray();
  }

  /**
   * Lets collections go ahead without this worker, which must touch neither cells nor its roots
   * until it enters again. Call it before blocking, and when done. Does nothing if it is outside.
   */
  public void leave() {
    rendezvous.leave(worker);
  }

  /** Whether the worker should call {@link #collect} at its next safepoint. One volatile read. */
  public boolean mustStop() {
    return rendezvous.isStopRequested();
  }

  /**
   * Stops all workers and collects with them.
   *
   * @throws RuntimeException the same one in every worker, if the shared heap has failed
   */
  public void collect() {
    rendezvous.stop(worker);
    followArray();
  }

  long[] roots() {
    return roots;
  }

  void addRemainder(Remainder remainder) {
    remainders.add(remainder);
  }

  /** Leaves the area fit to be walked. Remainders that were never opened are so already. */
  void closePages() {
    openPages(0, 0);
    remainders.clear();
  }

  @Override
  public void makeRoom(int wordCount) {
    while (!remainders.isEmpty()) {
      Remainder remainder = remainders.remove();
      if (wordCount <= remainder.end() - remainder.start()) {
        openPages(remainder.start(), remainder.end());
        return;
      }
    }
    int runWords = heap.runWords(wordCount);
    int start = heap.take(runWords);
    while (start == SharedHeap.NO_ROOM) {
      rendezvous.whileOthersWait(() -> heap.growFor(runWords));
      followArray();
      start = heap.take(runWords);
    }
    if (start == view.limit()) {
      view.setBounds(view.top(), start + runWords);
    } else {
      openPages(start, start + runWords);
    }
  }

  @Override
  public int wordsInUse() {
    return heap.wordsInUse();
  }

  private void openPages(int start, int end) {
    followArray();
    view.padToLimit();
    view.setBounds(start, end);
  }

  private void followArray() {
    view.followArrayOf(heap.owner());
  }
}
