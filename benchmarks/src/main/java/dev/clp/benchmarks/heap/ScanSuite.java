package dev.clp.benchmarks.heap;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import dev.clp.internal.heap.stats.ScanStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Table 1 and the graphs of the real-time paper, from {@link ScanExperiment}. Nothing is timed. */
public final class ScanSuite implements Suite {
  private static final List<String> MARKS = List.of("in use", "unknown", "garbage");

  @Override
  public void run(boolean quick, Results results) {
    int cycles = quick ? 2 : 6;
    results.note(
        "Section 4 of Nakazawa, Tauchi and Saito, \"A Proposal for a Real Time Garbage Collection"
            + " System Which Considers the Distribution of Used Cells\". An OPS5 shell runs monkey"
            + " and bananas in an area of 245K cells. Marking starts when 5% are free, and marks 1%"
            + " of the area for each 100 cells made. The paper ran the program once; we repeat it"
            + " through "
            + cycles
            + " cycles.");
    Table table = results.table("Live cells passed to find a free one (table 1)", "Live cells");
    table.column("Mean", 3).column("Longest", 0).column("Scans of 1K+", 0);
    table.column("Overruns", 0).row("published", 0.165, 4588, 14, Table.MISSING);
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
        "The paper's 36% of live cells were its shell's own source. Ours are ballast, in seeded runs"
            + " of up to 5,000 cells or in one solid run, so the longest scan without the cache list"
            + " is our choice and no finding. Over whole laps of the area the mean must approach live"
            + " cells over free ones. The paper's figure 5 is a sketch; ours is measured. Below are"
            + " its graphs 1 to 3, from our last cycle. Once marking is done, unknown means"
            + " garbage too.");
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
    return new Plot(
        "Marks across the area: " + census.moment(),
        Plot.Style.STACKED,
        "Position, K cells",
        "% of each 1K cells",
        IntStream.range(0, MARKS.size())
            .mapToObj(mark -> new Plot.Series(MARKS.get(mark), shares(census.chunks(), mark)))
            .toList());
  }

  private static List<Plot.Point> shares(List<int[]> chunks, int mark) {
    return IntStream.range(0, chunks.size())
        .mapToObj(
            index -> {
              int[] counts = chunks.get(index);
              return new Plot.Point(index, 100.0 * counts[mark] / IntStream.of(counts).sum());
            })
        .toList();
  }
}
