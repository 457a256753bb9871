package dev.clp.benchmarks.soak;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;

/** Ten minutes of a service-like mix in 64 MB, whose memory must stay flat. */
public final class SoakSuite implements Suite {
  private static final List<String> OPTIONS =
      List.of("-Xmx64m", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2");

  private static final int QUARTERS = 4;
  private static final double MEGABYTE = 1 << 20;
  private static final double MAX_GROWTH_MEGABYTES = 2;

  @Override
  public void run(boolean quick, Results results) {
    int seconds = quick ? 12 : 600;
    results.note(
        "Two threads of the common pool serve requests for "
            + seconds
            + " seconds under -Xmx64m, and check each result against a model in plain Java. Memory"
            + " is what Java has in use after a full collection. It rises and falls with the"
            + " wrapped objects that are waiting for a cycle, so a leak shows in its low points.");
    results.progress(seconds + " seconds");
    List<Plot.Point> memory = new ArrayList<>();
    long tasks = 0;
    // This throws if a result disagrees with the model, or if memory runs out.
    for (String line : ChildJvm.run(OPTIONS, SoakProcess.class, seconds)) {
      String[] figures = line.split(" ", -1);
      memory.add(
          new Plot.Point(Double.parseDouble(figures[0]), Long.parseLong(figures[1]) / MEGABYTE));
      tasks = Long.parseLong(figures[2]);
    }
    results.check("every result agrees with the model", memory.size() == SoakProcess.SAMPLES);
    Table work = results.table("The work done", "Request").column("Times", 0);
    for (Request request : Request.values()) {
      work.row(request.title, (double) (tasks * request.timesPerTask));
    }
    reportMemory(memory, results);
  }

  private static void reportMemory(List<Plot.Point> memory, Results results) {
    Table table = results.table("Memory in use, MB", "Quarter of the run");
    table.columns(1, "Least", "Most");
    double[] least = new double[QUARTERS];
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      int size = memory.size() / QUARTERS;
      var figures =
          memory.subList(quarter * size, (quarter + 1) * size).stream()
              .mapToDouble(Plot.Point::y)
              .summaryStatistics();
      least[quarter] = figures.getMin();
      table.row(Integer.toString(quarter + 1), figures.getMin(), figures.getMax());
    }
    // The tables are still filling in the first quarter.
    results.check(
        "the least memory of the last quarter is within 2 MB of the second quarter's",
        least[QUARTERS - 1] <= least[1] + MAX_GROWTH_MEGABYTES);
    List<Plot.Series> series = List.of(new Plot.Series("in use", memory));
    results.plot(new Plot("Memory over the run", Plot.Style.LINES, "Seconds", "MB", series));
  }
}
