package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import dev.clp.WrongHeapException;
import dev.clp.internal.heap.core.StackProbe;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.settings.Settings;
import dev.clp.internal.word.OutOfLine;
import dev.clp.internal.word.Words;
import java.lang.ref.WeakReference;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The life of heaps: their numbers, the thread each serves, and their end. */
public final class Heaps {
  private static final ThreadLocal<@Nullable Memory> CURRENT = new ThreadLocal<>();

  private static final int RECENT_SLOTS = 256;
  private static final int MISSES_PER_TAKING = 64;

  /**
   * A faster way to {@link #CURRENT}, by thread number. Any thread may overwrite a slot, so a heap
   * found here counts only if it says that it is current on the asking thread. No other thread
   * could have written that.
   */
  @SuppressWarnings({"unchecked", "rawtypes"})
  private static final @Nullable WeakReference<Memory>[] RECENT = new WeakReference[RECENT_SLOTS];

  private static final HeapNumbers<Memory> NUMBERS = new HeapNumbers<>(Words.MAX_ID);

  /** Apart, so that it is made only when a pool's thread runs list code. */
  private static final class Pool {
    static final PoolThreads<Memory> HEAPS = new PoolThreads<>();
  }

  private Heaps() {}

  static Memory current() {
    Thread thread = Thread.currentThread();
    Memory memory = recentOf(thread);
    return memory != null ? memory : lookUp(thread);
  }

  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Memory recentOf(Thread thread) {
    WeakReference<Memory> recent = RECENT[recentSlotOf(thread)];
    Memory memory = recent == null ? null : recent.get();
    return memory != null && memory.currentOn == thread ? memory : null;
  }

  @OutOfLine
  private static Memory lookUp(Thread thread) {
    Memory known = CURRENT.get();
    Memory memory = known != null ? known : threadsOwn();
    memory.currentOn = thread;
    // Two busy threads that share a slot must not keep taking it from each other.
    if (memory.missedLookUps++ % MISSES_PER_TAKING == 0) {
      RECENT[recentSlotOf(thread)] = memory.weakSelf;
    }
    return memory;
  }

  @SuppressWarnings("deprecation") // Its successor is not in Java 17.
  private static int recentSlotOf(Thread thread) {
    return (int) thread.getId() & (RECENT_SLOTS - 1);
  }

  public static Memory create(HeapPolicy policy) {
    return create(policy, null);
  }

  /** A heap that has no cell and no number, on which terms that are in no heap can be read. */
  public static Memory empty() {
    return new Memory(new HeapNumbers.Claim(0), HeapPolicy.defaults());
  }

  /** Runs a task with the heap as the calling thread's current one. */
  public static <R extends @Nullable Object> R call(Memory memory, Supplier<R> task) {
    // The heap must be given back however the task ends.
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    Memory previous = CURRENT.get();
    memory.ownership.acquire();
    try {
      // A pool may have cleared the thread-local, and left its heap only among the recent.
      forgetRecent(recentOf(Thread.currentThread()));
      forgetRecent(previous);
      CURRENT.set(memory);
      return task.get();
    } finally {
      forgetRecent(memory);
      CURRENT.set(previous);
      memory.ownership.release();
      noteIdle(memory);
    }
  }

  public static void close(Memory memory) {
    if (memory.ownership.close()) {
      memory.counters().noteClosing();
      memory.release();
      noteIdle(memory);
    }
  }

  /** Collects what the plain code now running has left behind. */
  public static void collect(Memory memory) {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    memory.ownership.acquire();
    try {
      if (memory.isOpen()) {
        memory.safepoints().collectEverything(new long[0][]);
      }
    } finally {
      memory.ownership.release();
    }
  }

  public static void verify(Memory memory) {
    memory.ownership.acquire();
    try {
      memory.collector().verify();
    } finally {
      memory.ownership.release();
    }
  }

  public static HeapStatistics statistics(Memory memory) {
    memory.ownership.requireNoOtherOwner();
    return Statistics.of(memory.counters());
  }

  public static String describe(Memory memory) {
    Thread owner = memory.ownership.owner();
    String state = owner == null ? "idle" : "thread \"" + owner.getName() + "\"";
    return "heap "
        + memory.heapId()
        + " ("
        + (memory.ownership.isClosed() ? "closed" : state)
        + ")";
  }

  public static @Nullable Memory findOpen(int id) {
    Memory memory = NUMBERS.find(id);
    return memory == null || memory.ownership.isClosed() ? null : memory;
  }

  public static boolean isOwnedHere(Memory memory) {
    return Thread.currentThread().equals(memory.ownership.owner());
  }

  static WrongHeapException wrongHeap(long pointer, Memory user) {
    int id = Words.heapId(pointer);
    Memory home = findOpen(id);
    if (home == null) {
      return new WrongHeapException(
          "This cell belonged to heap "
              + id
              + ", which is closed or whose thread has ended. Take results out of a heap while it"
              + " is open, as Java values or as text from print.");
    }
    return new WrongHeapException(
        "This cell belongs to "
            + describe(home)
            + " but was used on "
            + describe(user)
            + ". Use it inside that heap's run or call, pass it on as text from print, or share"
            + " it as a static final @Term constant.");
  }

  private static void forgetRecent(@Nullable Memory memory) {
    if (memory != null) {
      memory.currentOn = null;
      memory.missedLookUps = 0;
    }
  }

  private static Memory threadsOwn() {
    StackProbe.ensureHeadroom(StackProbe.STORE_CALLS);
    Thread thread = Thread.currentThread();
    boolean isPooled = thread instanceof ForkJoinWorkerThread;
    Memory memory = isPooled ? Pool.HEAPS.get(thread) : null;
    if (memory == null) {
      memory = create(HeapPolicy.fromSystemProperties(), thread);
      memory.ownership.acquire();
      if (isPooled) {
        Pool.HEAPS.put(thread, memory);
      }
    }
    CURRENT.set(memory);
    return memory;
  }

  private static Memory create(HeapPolicy policy, @Nullable Thread thread) {
    Memory memory = new Memory(NUMBERS.claim(), policy);
    NUMBERS.register(memory.claim, memory);
    // Tested here, so that a program without the flag loads none of the report's classes.
    if (Settings.read("stats", false).equals(true)) {
      memory.reportEntry = ExitReport.track(memory, thread);
    }
    return memory;
  }

  private static void noteIdle(Memory memory) {
    if (memory.reportEntry != null) {
      memory.reportEntry.noteIdle(memory);
    }
  }
}
