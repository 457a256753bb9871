package dev.clp.benchmarks.heap;

import dev.clp.Heap;
import dev.clp.HeapStatistics;
import dev.clp.benchmarks.json.JsonWriter;
import dev.clp.internal.heap.Memory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/**
 * Serves requests at a fixed rate. Each latency counts from when the request was due, not from when
 * it was started, so a pause shows in every request that it held up.
 *
 * <p>Takes the memory ("clp" or "plain"), the live cells and the seconds to measure. Prints a
 * checksum, the request latencies and, for clp, the marker's steps, as JSON.
 */
public final class LatencyProcess {
  static final int REQUESTS_PER_SECOND = 20_000;
  static final List<String> PERCENTILES = List.of("50", "99", "99.9", "99.99", "100");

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
    Memory.current().counters().observeSteps((nanos, workCells) -> steps.recordValue(nanos));
    KnowledgeBase base =
        onClp ? new KnowledgeBase.OnClp(rows) : new KnowledgeBase.OnPlainJava(rows);
    LatencyProcess process = new LatencyProcess(base, rows);
    process.warmUp();

    steps.reset();
    HeapStatistics before = Heap.current().statistics();
    Histogram latencies = process.serve(seconds * REQUESTS_PER_SECOND);
    HeapStatistics after = Heap.current().statistics();

    HeapStatistics.Collection cycle = HeapStatistics.Collection.SEMI_STATIC;
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("checksum", Long.toString(process.checksum));
    figures.put("requests", micros(latencies));
    figures.put("steps", micros(steps));
    figures.put("cycles", after.runs(cycle) - before.runs(cycle));
    figures.put("overruns", after.markingOverruns() - before.markingOverruns());
    System.out.println(JsonWriter.write(figures));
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

  private static Map<String, Double> micros(Histogram nanos) {
    Map<String, Double> micros = new LinkedHashMap<>();
    for (String percentile : PERCENTILES) {
      micros.put(percentile, nanos.getValueAtPercentile(Double.parseDouble(percentile)) / 1e3);
    }
    return micros;
  }
}
