package dev.clp.internal.heap;

import dev.clp.internal.heap.stats.Statistics;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table that {@code -Dclp.stats=true} prints at exit, summed over all heaps. */
final class ExitReport extends Thread {
  /** One heap. It keeps only a thread's own heap alive, and that only until it is folded. */
  static final class Entry {
    private final WeakReference<Memory> heap;
    private final @Nullable Thread thread;

    @SuppressWarnings("unused") // Keeps the figures that the thread's end would take with it.
    private final @Nullable Memory threadsHeap;

    private volatile Statistics whenIdle = new Statistics();

    private Entry(Memory memory, @Nullable Thread thread) {
      this.heap = new WeakReference<>(memory);
      this.thread = thread;
      this.threadsHeap = thread == null ? null : memory;
    }

    /** After a task, since the heap may never be closed. */
    void noteIdle(Memory memory) {
      whenIdle = Statistics.of(memory.counters());
    }

    private boolean hasEnded() {
      Memory memory = heap.get();
      return memory == null || memory.ownership.isClosed() || (thread != null && !thread.isAlive());
    }

    private Statistics statistics() {
      Memory memory = heap.get();
      return memory == null ? whenIdle : Statistics.of(memory.counters());
    }
  }

  // Guarded by the class lock. Heaps that have ended are folded into the totals and let go.
  private static final Statistics TOTALS = new Statistics();
  private static List<Entry> tracked = new ArrayList<>();
  private static int foldAt = 1;
  private static long heapCount;

  private ExitReport() {
    super("clp statistics");
  }

  /** The thread is given if the heap is its own. */
  static synchronized Entry track(Memory memory, @Nullable Thread thread) {
    if (heapCount++ == 0) {
      try {
        Runtime.getRuntime().addShutdownHook(new ExitReport());
      } catch (IllegalStateException e) {
        // The first list code runs in a shutdown hook, when it is too late to add one.
      }
    }
    if (tracked.size() >= foldAt) {
      foldEndedHeaps();
    }
    Entry entry = new Entry(memory, thread);
    tracked.add(entry);
    return entry;
  }

  private static void foldEndedHeaps() {
    List<Entry> running = new ArrayList<>();
    for (Entry entry : tracked) {
      if (entry.hasEnded()) {
        TOTALS.add(entry.statistics());
      } else {
        running.add(entry);
      }
    }
    tracked = running;
    foldAt = 2 * running.size() + 1;
  }

  /** A daemon thread may still be running, so its counts can be a little behind. */
  @Override
  public void run() {
    synchronized (ExitReport.class) {
      for (Entry entry : tracked) {
        TOTALS.add(entry.statistics());
      }
      System.err.printf("clp: %d %s%n%s", heapCount, heapCount == 1 ? "heap" : "heaps", TOTALS);
    }
  }
}
