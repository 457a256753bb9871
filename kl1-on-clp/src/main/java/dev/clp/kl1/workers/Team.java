package dev.clp.kl1.workers;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.heap.Heaps;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.shared.Mutator;
import dev.clp.internal.heap.shared.SharedHeap;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.parallel.Membership;
import dev.clp.kl1.machine.parallel.Migration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The workers of one run and their threads. The first worker's thread makes and leads it. */
final class Team implements AutoCloseable {
  private final SharedHeap heap;
  private final Worker first;
  private final Worker[] workers;
  private final List<Membership> helpers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final long[] helperReductions;
  private final boolean isPlaced;
  private final AtomicReference<@Nullable Throwable> fatalCause = new AtomicReference<>();
  private volatile @Nullable ParallelPhase current;
  private volatile boolean isClosed;

  /** Written before {@link #current}. */
  private long phases;

  Team(Linkage linkage, Engine engine, Membership membership, Migration.Node home) {
    int count = home.count();
    this.heap = new SharedHeap(Memory.current(), count, this::pauseAll);
    this.workers = new Worker[count];
    this.helperReductions = new long[count];
    this.isPlaced = home.isPlaced();
    this.first = new Worker(this, linkage.machine(), membership, engine, heap.mutator(0));
    first.runOn(Thread.currentThread());
    workers[0] = first;
    for (int number = 1; number < count; number++) {
      Migration.Node node = new Migration.Node(number, count, home.homeKinds(), isPlaced);
      Mutator mutator = heap.mutator(number);
      workers[number] = Heaps.call(mutator.view(), () -> newHelper(linkage, engine, node, mutator));
      helpers.add(workers[number].membership);
    }
  }

  /** Whether so many words in use leave room to copy them. */
  boolean hasRoomFor(int words) {
    return words <= heap.comfortableWords();
  }

  long phases() {
    return phases;
  }

  long helpersReductions() {
    return Arrays.stream(helperReductions).sum();
  }

  /** The reductions that a worker other than the first has made. */
  long reductionsOf(int node) {
    return helperReductions[node];
  }

  /**
   * Shares the heap until the alarm rings or something else ends the phase. The first worker is
   * then alone again, with its roots restored and the others' goals in the mail.
   *
   * @return what has ended the program, if it has failed or exited
   */
  @Nullable RuntimeException runParallelPhase(Alarm alarm, long nanos) {
    startThreads();
    phases++;
    ParallelPhase phase = new ParallelPhase(workers.length, this::pauseAndUnparkAll);
    for (Worker worker : workers) {
      if (worker == first || first.membership.migration().hasMail(worker.node)) {
        phase.rouse(worker.node);
      }
    }
    heap.open();
    try {
      for (Worker worker : workers) {
        worker.membership.beginSharing(first.membership);
      }
      first.membership.superviseCollections(helpers);
      current = phase;
      alarm.set(System.nanoTime() + nanos, phase::end);
      unparkAll();
      while (first.awaitGoals(phase)) {
        first.work(phase);
      }
    } finally {
      phase.end();
      phase.awaitDepartures();
      current = null;
      takeHeapBack();
    }
    Throwable fatal = fatalCause.get();
    if (fatal instanceof Error error) {
      throw error;
    }
    if (fatal instanceof RuntimeException exception) {
      throw phase.failure() instanceof ProgramFailure earlier ? earlier : exception;
    }
    return phase.failure();
  }

  /** During a parallel phase, tells a worker that there is mail for it. */
  void notifyOfMail(int node) {
    if (requireNonNull(current).rouse(node)) {
      workers[node].unpark();
    } else {
      workers[node].membership.requestPause();
    }
  }

  Worker worker(int node) {
    return workers[node];
  }

  int stepWords() {
    return heap.spareRunWords() / 2;
  }

  /** Deadlocks are reported, and a crowded heap is compacted, by the first worker alone. */
  void afterCollection(ParallelPhase phase) {
    Machine machine = first.machine;
    if (machine.lostGoals().variables().size() > 0
        || (!isPlaced && !hasRoomFor(machine.heapWords()))) {
      phase.end();
    }
  }

  /** For a worker inside the heap, which is about to drop its goals. They are no deadlock. */
  void endProgram(ParallelPhase phase, RuntimeException cause) {
    first.machine.lostGoals().setRescuing(false);
    phase.fail(cause);
  }

  /** Stops all workers for good, for a cause that may have left a cell half made. */
  void abort(ParallelPhase phase, Throwable cause) {
    fatalCause.compareAndSet(null, cause);
    heap.fail(cause);
    phase.end();
  }

  @Override
  public void close() {
    isClosed = true;
    unparkAll();
  }

  private Worker newHelper(Linkage home, Engine homeEngine, Migration.Node node, Mutator mutator) {
    Linkage linkage = Helpers.link(home, node.homeKinds());
    Membership membership = new Membership(linkage.machine(), node, this::notifyOfMail);
    Engine engine = EngineKind.beside(homeEngine, linkage);
    return new Worker(this, linkage.machine(), membership, engine, mutator);
  }

  private void startThreads() {
    while (threads.size() < helpers.size()) {
      Worker helper = workers[threads.size() + 1];
      Thread thread =
          new Thread(
              () -> Heaps.call(helper.mutator.view(), () -> serve(helper)),
              "kl1-worker-" + helper.node);
      thread.setDaemon(true);
      helper.runOn(thread);
      threads.add(thread);
      thread.start();
    }
  }

  private @Nullable Void serve(Worker helper) {
    while (!isClosed) {
      ParallelPhase phase = current;
      if (phase != null && helper.awaitGoals(phase) && phase.admit()) {
        try {
          helper.work(phase);
        } finally {
          phase.depart();
        }
      } else if (phase == current) {
        LockSupport.park(this);
      }
    }
    return null;
  }

  private void takeHeapBack() {
    first.membership.restoreRoots();
    first.membership.takeOverCounts(helpers);
    for (Worker worker : workers) {
      worker.membership.endSharing();
      if (worker != first) {
        long count = worker.machine.reductions().count();
        first.membership.addReductions(count - helperReductions[worker.node]);
        helperReductions[worker.node] = count;
      }
    }
    heap.close();
  }

  private void pauseAll() {
    for (Worker worker : workers) {
      worker.membership.requestPause();
    }
  }

  private void unparkAll() {
    for (Worker worker : workers) {
      worker.unpark();
    }
  }

  private void pauseAndUnparkAll() {
    pauseAll();
    unparkAll();
  }
}
