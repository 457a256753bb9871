package dev.clp.benchmarks.heap;

import dev.clp.Heap;
import dev.clp.HeapStatistics;
import dev.clp.internal.heap.Memory;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/**
 * Serves requests at a fixed rate. Each latency counts from when the request was due, not from when
 * it was started, so a pause shows in every request that it held up.
 *
 * <p>Takes the memory ("clp" or "plain"), the live cells and the seconds to measure. Prints a
 * checksum, the request latencies and, for clp, the marker's steps.
 */
public final class LatencyProcess {
  static final int REQUESTS_PER_SECOND = 20_000;

  private static final long LONGEST_NANOS = TimeUnit.MINUTES.toNanos(10);

  private final KnowledgeBase base;
  private final int rows;
  private final SplittableRandom random = new SplittableRandom(1);
  private long checksum;

  private LatencyProcess(KnowledgeBase base, int rows) {
    this.base = base;
    this.rows = rows;
  }

  public static void main(String[] arguments) {
    boolean onClp = arguments[0].equals("clp");
    int rows = Integer.parseInt(arguments[1]) / KnowledgeBase.LIST_CELLS;
    int seconds = Integer.parseInt(arguments[2]);
    Histogram steps = new Histogram(LONGEST_NANOS, 3);
    Memory.current().semiStatic().observeSteps((nanos, workCells) -> steps.recordValue(nanos));
    KnowledgeBase base =
        onClp ? new KnowledgeBase.OnClp(rows) : new KnowledgeBase.OnPlainJava(rows);
    LatencyProcess process = new LatencyProcess(base, rows);
    process.warmUp();

    steps.reset();
    HeapStatistics before = Heap.current().statistics();
    Histogram latencies = process.serve(seconds * REQUESTS_PER_SECOND);
    HeapStatistics after = Heap.current().statistics();

    HeapStatistics.Collection cycle = HeapStatistics.Collection.SEMI_STATIC;
    System.out.println(process.checksum);
    System.out.println(micros(latencies));
    System.out.printf(
        "%s%8d%10d%n",
        micros(steps),
        after.runs(cycle) - before.runs(cycle),
        after.markingOverruns() - before.markingOverruns());
  }

  /** Fills the table, and rewrites it until its cells are scattered and the code is compiled. */
  private void warmUp() {
    for (int row = 0; row < rows; row++) {
      checksum += base.rewrite(row, row);
    }
    for (int request = 0; request < Math.max(2 * rows, 100_000); request++) {
      checksum += base.rewrite(random.nextInt(rows), request);
    }
    serve(2 * REQUESTS_PER_SECOND);
  }

  private Histogram serve(int requests) {
    Histogram latencies = new Histogram(LONGEST_NANOS, 3);
    long due = System.nanoTime();
    for (int request = 0; request < requests; request++) {
      latencies.recordValue(serveAt(due, request));
      due += TimeUnit.SECONDS.toNanos(1) / REQUESTS_PER_SECOND;
    }
    return latencies;
  }

  private long serveAt(long due, int request) {
    while (System.nanoTime() < due) {
      Thread.onSpinWait();
    }
    checksum += base.rewrite(random.nextInt(rows), request);
    return System.nanoTime() - due;
  }

  private static String micros(Histogram nanos) {
    StringBuilder row = new StringBuilder();
    for (double percentile : new double[] {50, 99, 99.9, 99.99, 100}) {
      row.append(
          String.format(Locale.ROOT, "%,11.1f", nanos.getValueAtPercentile(percentile) / 1e3));
    }
    return row.toString();
  }
}
