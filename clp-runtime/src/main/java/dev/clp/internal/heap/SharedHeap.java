package dev.clp.internal.heap;

import dev.clp.HeapFullException;
import dev.clp.internal.copy.Rehearsal;
import dev.clp.internal.copy.Remainder;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Lends a heap's dynamic area to several threads, each of which works through a {@link Mutator}.
 * The thread that owns the heap opens and closes this, any number of times. In between, its {@link
 * Memory} is only the first worker's view.
 *
 * <p>Meanwhile there are no scopes and no barriers: the only collection is that of the whole area,
 * with all workers stopped. Workers may not change semi-static or temporary cells, nor
 * {@code @Term} fields. How they publish cells to one another is their own affair.
 */
public final class SharedHeap implements AutoCloseable {
  public static final int MAX_WORKERS = 256;
  static final int NO_ROOM = -1;

  /** What each worker may allocate between two collections, if the heap's limit allows. */
  private static final int WORDS_PER_WORKER = 512 * 1024;

  private static final int STRESSED_WORDS_PER_WORKER = 1024;

  /** A worker takes its share in about so many runs of pages. */
  private static final int RUNS_PER_WORKER = 8;

  private final Memory memory;
  private final Mutator[] mutators;
  private final Rendezvous rendezvous;
  private final CopyingCollector copying;
  private final int leastStretchWords;
  private final int spareRunWords;
  private @Nullable CopyingCollector ownersCopying;

  /** Any worker raises it. It only shares out addresses, and orders nothing. */
  private final AtomicInteger top = new AtomicInteger();

  // The rest is written only while no worker runs.
  private int limit;
  private long ownersScope;
  private int topAtHandOut;

  /** Past this top a stop is requested. */
  private int stopAt;

  /** What workers took before the last closing, and have not collected since. */
  private int uncollectedWords;

  private boolean isOpen;

  /**
   * @param alarm told, on any thread, that workers inside should come to a safe point
   */
  public SharedHeap(Memory memory, int workers, Runnable alarm) {
    if (workers < 1 || workers > MAX_WORKERS) {
      throw new IllegalArgumentException(
          "A heap can have from 1 to " + MAX_WORKERS + " workers, not " + workers + ".");
    }
    this.memory = memory;
    this.rendezvous = new Rendezvous(workers, this::collect, alarm);
    this.mutators = new Mutator[workers];
    for (int worker = 0; worker < workers; worker++) {
      Memory view = worker == 0 ? memory : new Memory(memory.id(), memory.policy, new Ownership());
      mutators[worker] = new Mutator(worker, view, this, rendezvous);
    }
    this.copying = new CopyingCollector(memory, rendezvous);
    // Now, rather than in the first collection with all workers waiting.
    Rehearsal.ensureDone();
    int wordsPerWorker = memory.isStressed() ? STRESSED_WORDS_PER_WORKER : WORDS_PER_WORKER;
    this.leastStretchWords = Math.min(workers * wordsPerWorker, memory.sizer.semispaceWords() / 4);
    this.spareRunWords = leastStretchWords / workers / RUNS_PER_WORKER;
  }

  public Mutator mutator(int worker) {
    return mutators[worker];
  }

  /** How many words a worker gets at a time, beyond those it has asked for. */
  public int spareRunWords() {
    return spareRunWords;
  }

  /** The most live words that leave room for copying, and for as many new ones. */
  public int comfortableWords() {
    return memory.sizer.semispaceWords() / 4;
  }

  /**
   * Lets workers enter. May grow the area, but moves no cell.
   *
   * @throws IllegalStateException if a list function that is waiting for the caller has made cells
   */
  public SharedHeap open() {
    if (isOpen) {
      throw new IllegalStateException("This heap is shared already.");
    }
    if (memory.collector.floor() != 0) {
      throw new IllegalStateException(
          "A heap cannot be shared under a list function that has made cells, because that"
              + " function's locals could not be updated.");
    }
    // Its snapshot would need a barrier on the workers' stores.
    memory.semiStatic.marker.finish();
    ownersCopying = memory.collector.useCopying(copying);
    handOutArea();
    for (Mutator mutator : mutators) {
      mutator.view().mutator = mutator;
    }
    isOpen = true;
    rendezvous.open();
    return this;
  }

  /** Stops all workers for good: each one's next stop or entry throws the first cause given. */
  public void fail(Throwable cause) {
    rendezvous.fail(cause);
  }

  /**
   * Gives the area back to the heap's owner, all of it as old cells. The workers' roots stay valid
   * until the owner's next collection.
   *
   * @throws IllegalStateException if a worker has not left
   */
  @Override
  public void close() {
    if (isOpen) {
      rendezvous.close();
      isOpen = false;
      takeBackArea();
      uncollectedWords += memory.top - topAtHandOut;
      memory.mutator = null;
      memory.collector.useCopying(ownersCopying);
    }
  }

  long[] words() {
    return memory.words;
  }

  int wordsInUse() {
    return top.get();
  }

  /** The whole pages that a worker takes when it needs so many words. */
  int runWords(int wordCount) {
    int pageWords = memory.policy.pageWords();
    long words = ((long) wordCount + spareRunWords + pageWords - 1) & -pageWords;
    return (int) Math.min(words, Integer.MAX_VALUE);
  }

  /** Takes words from the shared top and returns their address, or {@link #NO_ROOM}. */
  int take(int wordCount) {
    while (true) {
      int address = top.get();
      if (wordCount > limit - address) {
        return NO_ROOM;
      }
      if (top.compareAndSet(address, address + wordCount)) {
        if (address <= stopAt && address + wordCount > stopAt) {
          rendezvous.requestStop();
        }
        return address;
      }
    }
  }

  /** Replaces the array by a longer copy if need be, while no other worker runs. */
  void growFor(int wordCount) {
    int viewTop = memory.top;
    int viewLimit = memory.limit;
    memory.top = top.get();
    memory.limit = limit;
    try {
      growOwner(wordCount);
    } finally {
      limit = memory.limit;
      memory.top = viewTop;
      memory.limit = viewLimit;
    }
  }

  /** The leader's part, while the others are stopped or outside. */
  private void collect() {
    takeBackArea();
    long[][] roots = new long[mutators.length][];
    for (int worker = 0; worker < roots.length; worker++) {
      roots[worker] = mutators[worker].roots();
    }
    try {
      memory.collector.major(roots);
      if (memory.isStressed()) {
        HeapVerifier.verify(memory);
      }
    } finally {
      uncollectedWords = 0;
      handOutArea();
      // With less the workers would stop again at once, for ever. Better that the heap be full.
      stopAt = Math.max(stopAt, topAtHandOut + leastStretchWords / 2);
    }
    for (Remainder remainder : copying.takeRemainders()) {
      mutators[remainder.copier()].addRemainder(remainder);
    }
  }

  private void takeBackArea() {
    for (Mutator mutator : mutators) {
      mutator.closePages();
    }
    memory.top = top.get();
    memory.limit = limit;
    memory.scope = ownersScope;
    memory.lastBlock = memory.top - 1;
    memory.collector.ageAll();
  }

  private void handOutArea() {
    int stretchWords = stretchWords();
    try {
      // The half more is for the workers' way to their safe points.
      growOwner(Math.min(stretchWords, leastStretchWords) + leastStretchWords / 2);
    } catch (HeapFullException e) {
      stretchWords = (memory.limit - memory.top) / 2;
    }
    topAtHandOut = memory.top;
    stopAt = memory.top + stretchWords;
    top.set(memory.top);
    limit = memory.limit;
    ownersScope = memory.scope;
    memory.top = 0;
    memory.limit = 0;
    // With a base of 0 no store is a future reference.
    memory.scope = Scope.TOP_LEVEL;
  }

  /** At least as much as is live, so that copying costs a constant for each word allocated. */
  private int stretchWords() {
    int wantedWords = Math.max(memory.top - uncollectedWords, leastStretchWords) - uncollectedWords;
    return Math.max(0, Math.min(wantedWords, memory.sizer.roomWords() / 2));
  }

  private void growOwner(int wordCount) {
    if (wordCount > memory.limit - memory.top) {
      memory.sizer.grow(wordCount);
    }
  }
}
