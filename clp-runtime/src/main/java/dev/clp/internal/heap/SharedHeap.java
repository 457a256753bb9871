package dev.clp.internal.heap;

import dev.clp.HeapFullException;
import dev.clp.internal.copy.Remainder;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A heap's dynamic area while several threads work on it, each through a {@link Mutator}. The
 * thread that owns the heap makes this, and must not use the {@link Memory} until it has closed it.
 *
 * <p>Meanwhile there are no scopes and no barriers: the only collection is that of the whole area,
 * with all workers stopped, and only then can the array be replaced. Workers may not change
 * semi-static or temporary cells, nor {@code @Term} fields. How they publish cells to one another
 * is their own affair.
 */
public final class SharedHeap implements AutoCloseable {
  static final int MAX_WORKERS = 256;

  /** What each worker may allocate between two collections, if the heap's limit allows. */
  private static final int WORDS_PER_WORKER = 256 * 1024;

  private final Memory memory;
  private final Mutator[] mutators;
  private final Rendezvous rendezvous;
  private final CopyingCollector copying;
  private final @Nullable CopyingCollector ownersCopying;

  /** Any worker raises it. It only shares out addresses, and orders nothing. */
  private final AtomicInteger top = new AtomicInteger();

  /** Past this top a stop is requested. Written only while no worker runs. */
  private int stopAt;

  private boolean isClosed;

  /**
   * May grow the area, but moves no cell.
   *
   * @throws IllegalStateException if a list function that is waiting for the caller has made cells
   */
  public SharedHeap(Memory memory, int workers) {
    if (workers < 1 || workers > MAX_WORKERS) {
      throw new IllegalArgumentException(
          "A heap can have from 1 to " + MAX_WORKERS + " workers, not " + workers + ".");
    }
    if (memory.collector.floor() != 0) {
      throw new IllegalStateException(
          "A heap cannot be shared under a list function that has made cells, because that"
              + " function's locals could not be updated.");
    }
    this.memory = memory;
    this.rendezvous = new Rendezvous(workers, this::collect);
    this.mutators = new Mutator[workers];
    for (int worker = 0; worker < workers; worker++) {
      mutators[worker] = new Mutator(worker, memory, this, rendezvous);
    }
    // Its snapshot would need a barrier on the workers' stores.
    memory.semiStatic.marker.finish();
    handOutArea();
    this.copying = new CopyingCollector(memory, rendezvous);
    this.ownersCopying = memory.collector.useCopying(copying);
  }

  public Mutator mutator(int worker) {
    return mutators[worker];
  }

  /** Stops all workers: each one's next stop or entry throws the first cause given. Any thread. */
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
    if (!rendezvous.isEmpty()) {
      throw new IllegalStateException(
          "A shared heap cannot be closed until its workers have left.");
    }
    if (!isClosed) {
      isClosed = true;
      fail(new IllegalStateException("This heap is no longer shared."));
      takeBackArea();
      memory.collector.useCopying(ownersCopying);
    }
  }

  /** Takes words from the shared top and returns their address, or {@link Mutator#NO_ROOM}. */
  int take(int wordCount) {
    while (true) {
      int address = top.get();
      if (wordCount > memory.limit - address) {
        return Mutator.NO_ROOM;
      }
      if (top.compareAndSet(address, address + wordCount)) {
        if (address <= stopAt && address + wordCount > stopAt) {
          rendezvous.requestStop();
        }
        return address;
      }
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
    } finally {
      top.set(memory.top);
    }
    if (memory.isStressed()) {
      HeapVerifier.verify(memory);
    }
    handOutArea();
    for (Remainder remainder : copying.takeRemainders()) {
      mutators[remainder.copier()].addRemainder(remainder);
    }
  }

  private void takeBackArea() {
    for (Mutator mutator : mutators) {
      mutator.closePages();
    }
    memory.top = top.get();
    memory.lastBlock = memory.top - 1;
    memory.collector.ageAll();
  }

  /** Makes room for what the workers asked for, and for a stretch of work after that. */
  private void handOutArea() {
    long wantedWords = 0;
    for (Mutator mutator : mutators) {
      wantedWords += mutator.wantedWords();
    }
    growFor((int) Math.min(wantedWords, Integer.MAX_VALUE));
    for (Mutator mutator : mutators) {
      mutator.grantWanted();
    }
    top.set(memory.top);
    int stretchWords = stretchWords();
    try {
      // The quarter more is for the workers' way to their safe points.
      growFor(stretchWords + stretchWords / 4);
    } catch (HeapFullException e) {
      stretchWords = (memory.limit - memory.top) / 2;
    }
    stopAt = memory.top + stretchWords;
  }

  /** At least as much as is live, so that copying costs a constant for each word allocated. */
  private int stretchWords() {
    int leastWords =
        Math.min(mutators.length * WORDS_PER_WORKER, memory.sizer.semispaceWords() / 4);
    return Math.min(Math.max(memory.top, leastWords), memory.sizer.roomWords() / 2);
  }

  private void growFor(int wordCount) {
    if (wordCount > memory.limit - memory.top) {
      memory.sizer.grow(wordCount);
    }
  }
}
