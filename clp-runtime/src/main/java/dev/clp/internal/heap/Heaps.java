package dev.clp.internal.heap;

import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import dev.clp.WrongHeapException;
import dev.clp.internal.heap.stats.Statistics;
import dev.clp.internal.settings.Settings;
import dev.clp.internal.word.Words;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The life of heaps: their numbers, the thread each serves, and their end. */
public final class Heaps {
  private static final ThreadLocal<@Nullable Memory> CURRENT = new ThreadLocal<>();

  // Guarded by the class lock. Numbers go round all 16 million before one is used again, so a
  // pointer that has outlived its heap is still recognised as foreign.
  private static final Map<Integer, Registration> BY_ID = new HashMap<>();
  private static final ReferenceQueue<Memory> UNREACHABLE = new ReferenceQueue<>();
  private static int lastId;

  private Heaps() {}

  static Memory current() {
    Memory memory = CURRENT.get();
    return memory != null ? memory : createForThread();
  }

  public static Memory create(HeapPolicy policy) {
    Memory memory = register(policy);
    // Tested here, so that a program without the flag loads none of the report's classes.
    if (Settings.read("stats", false).equals(true)) {
      ExitReport.track(memory);
    }
    return memory;
  }

  /** Runs a task with the heap as the calling thread's current one. */
  public static <R extends @Nullable Object> R call(Memory memory, Supplier<R> task) {
    Memory previous = CURRENT.get();
    memory.ownership.acquire();
    try {
      CURRENT.set(memory);
      return task.get();
    } finally {
      CURRENT.set(previous);
      memory.ownership.release();
    }
  }

  public static void close(Memory memory) {
    if (memory.ownership.close()) {
      memory.counters().noteClosing();
      memory.release();
    }
  }

  /** Collects what the plain code now running has left behind. */
  public static void collect(Memory memory) {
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

  static WrongHeapException wrongHeap(long pointer, Memory user) {
    int id = Words.heapId(pointer);
    Memory home = find(id);
    if (home == null || home.ownership.isClosed()) {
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

  private static Memory createForThread() {
    Memory memory = create(HeapPolicy.fromSystemProperties());
    memory.ownership.acquire();
    CURRENT.set(memory);
    return memory;
  }

  private static synchronized Memory register(HeapPolicy policy) {
    for (Reference<?> gone = UNREACHABLE.poll(); gone != null; gone = UNREACHABLE.poll()) {
      BY_ID.remove(((Registration) gone).id);
    }
    if (BY_ID.size() == Words.MAX_ID) {
      throw new IllegalStateException("There cannot be more than " + Words.MAX_ID + " heaps.");
    }
    do {
      lastId = lastId % Words.MAX_ID + 1;
    } while (BY_ID.containsKey(lastId));
    Memory memory = new Memory(lastId, policy);
    BY_ID.put(lastId, new Registration(memory));
    return memory;
  }

  private static synchronized @Nullable Memory find(int id) {
    Registration registration = BY_ID.get(id);
    return registration == null ? null : registration.get();
  }

  private static final class Registration extends WeakReference<Memory> {
    final int id;

    Registration(Memory memory) {
      super(memory, UNREACHABLE);
      this.id = memory.heapId();
    }
  }
}
