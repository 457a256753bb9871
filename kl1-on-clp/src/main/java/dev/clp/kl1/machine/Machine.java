package dev.clp.kl1.machine;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.internal.heap.Memory;

/** The state of one KL1 computation on the calling thread's heap. One thread owns it. */
public final class Machine {
  /** Most of a slice this long is garbage at its end, and it still fits a second-level cache. */
  private static final int MAX_SLICE_WORDS = 128 * 1024;

  private static final int MIN_SLICES_IN_HEAP = 32;

  private final Memory memory = Memory.current();
  private final Store store = new Store(memory);
  private final Scheduler scheduler = new Scheduler(memory, store);
  private final Unifier unifier = new Unifier(memory, store, scheduler);
  private final Reclaimer reclaimer = new Reclaimer(memory, store);

  private final int sliceWords;

  public Machine() {
    HeapPolicy policy = Heap.current().policy();
    long share = policy.maxBytes() / Long.BYTES / MIN_SLICES_IN_HEAP;
    this.sliceWords = policy.stress() ? 0 : (int) Math.min(MAX_SLICE_WORDS, share);
  }

  public Store store() {
    return store;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  public Unifier unifier() {
    return unifier;
  }

  public Reclaimer reclaimer() {
    return reclaimer;
  }

  /**
   * Whether the time slice has allocated enough to be worth compacting. In stress mode it always
   * has, so whoever asks must have made some progress first.
   */
  public boolean isSliceOver() {
    return memory.top() - memory.base() >= sliceWords;
  }

  /** Runs the ready goals, and all that they lead to, until none is ready. May collect. */
  public void run(Engine engine) {
    new TimeSlices(scheduler, engine).runAll();
  }
}
