package dev.clp.internal.heap;

import dev.clp.internal.copy.Pages;
import dev.clp.internal.copy.Remainder;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One worker's way into a {@link SharedHeap}: its pages, its roots and its safe points.
 *
 * <p>Between {@link #enter} and {@link #leave} all fields belong to the worker's thread. While it
 * is stopped or outside they belong to the leader of a collection; the {@link Rendezvous} orders
 * the two.
 */
public final class Mutator {
  /** From {@link #allocate}: the area is used up until the next collection. */
  public static final int NO_ROOM = -1;

  private static final long[] NO_ROOTS = {};

  // The open page's first free word and its end stand in the middle of an array, because the
  // mutators lie side by side and must not share a cache line.
  private static final int NEXT = 32;
  private static final int END = NEXT + 1;

  private final int worker;
  private final Memory memory;
  private final SharedHeap heap;
  private final Rendezvous rendezvous;
  private final int pageWords;
  private final int[] page = new int[2 * END];
  private final Deque<Remainder> remainders = new ArrayDeque<>();

  private long[] roots = NO_ROOTS;
  private int wantedWords;

  Mutator(int worker, Memory memory, SharedHeap heap, Rendezvous rendezvous) {
    this.worker = worker;
    this.memory = memory;
    this.heap = heap;
    this.rendezvous = rendezvous;
    this.pageWords = memory.policy.pageWords();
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
  }

  /**
   * Lets collections go ahead without this worker, which must touch neither cells nor its roots
   * until it enters again. Call it before blocking, and when done. Does nothing if it is outside.
   */
  public void leave() {
    rendezvous.leave(worker);
  }

  /** The dynamic area, until the worker next stops or leaves. */
  public long[] words() {
    return memory.words;
  }

  /**
   * Reserves words for one object and returns their address, or {@link #NO_ROOM}. Never collects.
   * All must be filled before the worker stops or leaves.
   */
  public int allocate(int wordCount) {
    int address = page[NEXT];
    if (wordCount > page[END] - address) {
      return allocateElsewhere(wordCount);
    }
    page[NEXT] = address + wordCount;
    return address;
  }

  /** Whether the worker should call {@link #collect} at its next safe point. One volatile read. */
  public boolean mustStop() {
    return rendezvous.isStopRequested();
  }

  /**
   * Stops all workers and collects with them. Afterwards this one can allocate {@code wordCount}
   * words, in any pieces, without meeting {@link #NO_ROOM}.
   *
   * @throws dev.clp.HeapFullException the same one in every worker, if there is no such room
   */
  public void collect(int wordCount) {
    if (wordCount < 0) {
      throw new IllegalArgumentException("A worker cannot ask for " + wordCount + " words.");
    }
    wantedWords = wordCount;
    rendezvous.stop(worker);
  }

  long[] roots() {
    return roots;
  }

  int wantedWords() {
    return wantedWords;
  }

  /** Opens a page of the size asked for at the heap's own top, where there must be room. */
  void grantWanted() {
    openPage(memory.top, memory.top + wantedWords);
    memory.top += wantedWords;
    wantedWords = 0;
  }

  void addRemainder(Remainder remainder) {
    remainders.add(remainder);
  }

  /** Leaves the area fit to be walked. Remainders that were never opened are so already. */
  void closePages() {
    openPage(0, 0);
    remainders.clear();
  }

  private int allocateElsewhere(int wordCount) {
    // Closing a page for a large object could waste most of it.
    if (wordCount > pageWords / 4) {
      return heap.take(wordCount);
    }
    while (!remainders.isEmpty()) {
      Remainder remainder = remainders.remove();
      if (wordCount <= remainder.end() - remainder.start()) {
        openPage(remainder.start(), remainder.end());
        return allocate(wordCount);
      }
    }
    int start = heap.take(pageWords);
    if (start == NO_ROOM) {
      return heap.take(wordCount);
    }
    openPage(start, start + pageWords);
    return allocate(wordCount);
  }

  private void openPage(int start, int end) {
    Pages.pad(memory.words, page[NEXT], page[END]);
    page[NEXT] = start;
    page[END] = end;
  }
}
