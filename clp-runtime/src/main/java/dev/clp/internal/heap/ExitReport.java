package dev.clp.internal.heap;

import dev.clp.internal.heap.stats.Statistics;
import java.util.ArrayList;
import java.util.List;

/** The table that {@code -Dclp.stats=true} prints at exit, summed over all heaps. */
final class ExitReport extends Thread {
  // Guarded by the class lock. Heaps that have ended are folded into the totals and let go.
  private static final Statistics TOTALS = new Statistics();
  private static List<Memory> tracked = new ArrayList<>();
  private static int foldAt = 1;
  private static long heapCount;

  private ExitReport() {
    super("clp statistics");
  }

  static synchronized void track(Memory memory) {
    if (heapCount++ == 0) {
      Runtime.getRuntime().addShutdownHook(new ExitReport());
    }
    if (tracked.size() >= foldAt) {
      foldEndedHeaps();
    }
    tracked.add(memory);
  }

  private static void foldEndedHeaps() {
    List<Memory> running = new ArrayList<>();
    for (Memory memory : tracked) {
      Thread owner = memory.ownership.owner();
      if (memory.ownership.isClosed() || (owner != null && !owner.isAlive())) {
        TOTALS.add(memory.counters());
      } else {
        running.add(memory);
      }
    }
    tracked = running;
    foldAt = 2 * running.size() + 1;
  }

  /** A daemon thread may still be running, so its counts can be a little behind. */
  @Override
  public void run() {
    synchronized (ExitReport.class) {
      for (Memory memory : tracked) {
        TOTALS.add(memory.counters());
      }
      System.err.printf("clp: %d %s%n%s", heapCount, heapCount == 1 ? "heap" : "heaps", TOTALS);
    }
  }
}
