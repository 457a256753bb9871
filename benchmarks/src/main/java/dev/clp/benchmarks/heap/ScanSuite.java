package dev.clp.benchmarks.heap;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import dev.clp.internal.heap.stats.ScanStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Table 1 and the graphs of the real-time paper, from {@link ScanExperiment}. Nothing is timed. */
public final class ScanSuite implements Suite {
  private static final List<String> MARKS = List.of("in use", "unknown", "garbage");

  @Override
  public void run(boolean quick, Results results) {
    int cycles = quick ? 2 : 6;
    results.note(
        "This repeats section 4 of Nakazawa, Tauchi and Saito, \"A Proposal for a Real Time"
            + " Garbage Collection System Which Considers the Distribution of Used Cells\". An"
            + " OPS5 shell runs the monkey and bananas program in an area of 245K cells. Marking"
            + " starts when 5% of the cells are free, and then marks 1% of the area for each 100"
            + " cells that are made. The paper ran the program once, whereas we repeat it for "
            + cycles
            + " cycles of marking.");
    Table table = results.table("Live cells passed to find a free one (table 1)", "Live cells");
    table.column("Mean", 3).columns(0, "Longest", "Scans of 1K+", "Overruns");
    table.row("published", 0.165, 4588, 14, Table.MISSING);
    ScanExperiment.Result likeThePaper = measure(false, false, cycles, table, results);
    measure(false, true, cycles, table, results);
    measure(true, false, cycles, table, results);
    measure(true, true, cycles, table, results);
    results.plot(
        new Plot(
            "Free cells over time (figure 5)",
            Plot.Style.LINES,
            "K cells made",
            "K cells",
            List.of(new Plot.Series("free, with live cells in runs", likeThePaper.freeCells()))));
    results.note(
        "In the paper, 36% of the cells were live because they held the source of its"
            + " shell. We fill the same share with unused live data, which lies either in one"
            + " solid run or in runs of random length, up to 5,000 cells. The longest scan without"
            + " the cache list follows from that choice, and is not a finding. Once allocation has"
            + " gone round the whole area, the mean scan must approach the number of live cells"
            + " divided by the number of free ones.");
    results.note(
        "The paper's figure 5 is only a sketch, whereas ours is measured. The charts below"
            + " repeat the paper's graphs 1 to 3 with the marks of our last cycle. When marking is"
            + " done, the cells that are still marked unknown are garbage too.");
    likeThePaper.lastCycle().forEach(census -> results.plot(marks(census)));
  }

  private static ScanExperiment.Result measure(
      boolean solid, boolean cacheList, int cycles, Table table, Results results) {
    String label = (solid ? "solid" : "in runs") + (cacheList ? ", with the cache list" : "");
    results.progress(label);
    ScanExperiment.Result result = ScanExperiment.run(solid, cacheList, cycles);
    results.check(
        label + ": the monkey eats every time, and no live cell is lost", result.isRight());
    ScanStatistics scans = result.scans();
    table.row(
        label,
        scans.meanCells(),
        scans.longestCells(),
        (double) scans.longScans(),
        (double) result.overruns());
    return result;
  }

  private static Plot marks(ScanExperiment.Census census) {
    List<Plot.Series> areas = new ArrayList<>();
    for (int mark = 0; mark < MARKS.size(); mark++) {
      List<Plot.Point> shares = new ArrayList<>();
      for (int[] counts : census.chunks()) {
        shares.add(
            new Plot.Point(shares.size(), 100.0 * counts[mark] / IntStream.of(counts).sum()));
      }
      areas.add(new Plot.Series(MARKS.get(mark), shares));
    }
    String title = "Marks across the area: " + census.moment();
    return new Plot(title, Plot.Style.STACKED, "Position, K cells", "% of each 1K cells", areas);
  }
}
