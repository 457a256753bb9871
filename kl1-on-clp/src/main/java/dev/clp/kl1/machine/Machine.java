package dev.clp.kl1.machine;

import dev.clp.Heap;
import dev.clp.internal.heap.Memory;

/** The state of one KL1 computation on the calling thread's heap. One thread owns it. */
public final class Machine {
  private final Memory memory = Memory.current();
  private final Store store = new Store(memory);
  private final Scheduler scheduler = new Scheduler(memory, store);
  private final Unifier unifier = new Unifier(memory, store, scheduler);
  private final Reclaimer reclaimer = new Reclaimer(memory, store);
  private final SliceLength sliceLength = new SliceLength(memory, Heap.current().policy());

  private final ByteBlocks byteBlocks = new ByteBlocks(memory);
  private Supervisor supervisor = Engine::runSlice;

  public Machine() {}

  public ByteBlocks byteBlocks() {
    return byteBlocks;
  }

  public void setSupervisor(Supervisor supervisor) {
    this.supervisor = supervisor;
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
    return sliceLength.isUsedUp();
  }

  /** Runs the ready goals, and all that they lead to, until none is ready. May collect. */
  public void run(Engine engine) {
    new TimeSlices(scheduler, () -> supervisor.runSlice(engine), sliceLength).runAll();
  }
}
