package dev.clp.internal.heap.shared;

import dev.clp.HeapFullException;
import dev.clp.internal.copy.Rehearsal;
import dev.clp.internal.copy.Remainder;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.Scope;
import dev.clp.internal.heap.dynamic.CopyingCollector;
import dev.clp.internal.heap.policy.Policy;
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

  /** A worker takes its share in about so many runs of pages. */
  private static final int RUNS_PER_WORKER = 8;

  private final Memory memory;
  private final Policy policy;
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
   * @param alarm told, on any thread, that workers inside should come to a safepoint
   */
  public SharedHeap(Memory memory, int workers, Runnable alarm) {
    if (workers < 1 || workers > MAX_WORKERS) {
      throw new IllegalArgumentException(
          "A heap can have from 1 to " + MAX_WORKERS + " workers, not " + workers + ".");
    }
    this.memory = memory;
    this.policy = memory.policy();
    this.rendezvous = new Rendezvous(workers, this::collect, alarm);
    this.mutators = new Mutator[workers];
    for (int worker = 0; worker < workers; worker++) {
      Memory view = worker == 0 ? memory : memory.newView();
      mutators[worker] = new Mutator(worker, view, this, rendezvous);
    }
    this.copying = memory.collector().newCopying(rendezvous);
    // Now, rather than in the first collection with all workers waiting.
    Rehearsal.ensureDone();
    int wordsPerWorker = policy.wordsPerWorker();
    this.leastStretchWords =
        Math.min(workers * wordsPerWorker, policy.sizer().semispaceWords() / 4);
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
    return policy.sizer().semispaceWords() / 4;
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
    if (memory.floor() != 0) {
      throw new IllegalStateException(
          "A heap cannot be shared under a list function that has made cells, because that"
              + " function's locals could not be updated.");
    }
    // Its snapshot would need a barrier on the workers' stores.
    memory.semiStatic().marker().finish();
    ownersCopying = memory.collector().useCopying(copying);
    handOutArea();
    for (Mutator mutator : mutators) {
      mutator.view().setSupply(mutator);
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
      uncollectedWords += memory.top() - topAtHandOut;
      memory.setSupply(memory.resizer());
      memory.collector().useCopying(ownersCopying);
    }
  }

  Memory owner() {
    return memory;
  }

  int wordsInUse() {
    return top.get();
  }

  /** The whole pages that a worker takes when it needs so many words. */
  int runWords(int wordCount) {
    int pageWords = policy.settings().pageWords();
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
        // Each asks, since the first to pass the mark may lose its processor before it can.
        if (address + wordCount > stopAt) {
          rendezvous.requestStop();
        }
        return address;
      }
    }
  }

  /** Replaces the array by a longer copy if need be, while no other worker runs. */
  void growFor(int wordCount) {
    int viewTop = memory.top();
    int viewLimit = memory.limit();
    memory.setBounds(top.get(), limit);
    try {
      growOwner(wordCount);
    } finally {
      limit = memory.limit();
      memory.setBounds(viewTop, viewLimit);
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
      memory.collector().major(roots);
      if (policy.checksSharedHeap()) {
        memory.collector().verify();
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
    memory.setBounds(0, limit);
    memory.raiseTop(top.get());
    memory.resume(ownersScope);
    memory.collector().promoteAll();
  }

  private void handOutArea() {
    int stretchWords = stretchWords();
    try {
      // The half more is for the workers' way to their safepoints.
      growOwner(Math.min(stretchWords, leastStretchWords) + leastStretchWords / 2);
    } catch (HeapFullException e) {
      stretchWords = (memory.limit() - memory.top()) / 2;
    }
    topAtHandOut = memory.top();
    stopAt = memory.top() + stretchWords;
    top.set(memory.top());
    limit = memory.limit();
    ownersScope = memory.scope();
    memory.setBounds(0, 0);
    // With a base of 0 no store needs remembering.
    memory.resume(Scope.TOP_LEVEL);
  }

  /** At least as much as is live, so that copying costs a constant for each word allocated. */
  private int stretchWords() {
    int wantedWords =
        Math.max(memory.top() - uncollectedWords, leastStretchWords) - uncollectedWords;
    return Math.max(0, Math.min(wantedWords, policy.sizer().roomWords() / 2));
  }

  private void growOwner(int wordCount) {
    if (wordCount > memory.limit() - memory.top()) {
      memory.resizer().makeRoom(wordCount);
    }
  }
}
