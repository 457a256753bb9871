package dev.clp.benchmarks.heap;

import dev.clp.benchmarks.Suite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Table 1 and the graphs of the real-time paper, from {@link ScanExperiment}. Nothing is timed. */
public final class ScanSuite implements Suite {
  private static final int CYCLES = 6;
  private static final String ROW = "%-12s%-12s%8s%10s%10s%9s%10s%n";

  @Override
  public void run(boolean quick) {
    System.out.printf(
        ROW, "live cells", "cache list", "mean", "longest", "over 1K", "rounds", "overruns");
    System.out.printf(ROW, "published", "no", "0.165", "4588", "14", "1", "");
    report(true, false);
    report(true, true);
    ScanExperiment.Result likeThePaper = report(false, false);
    report(false, true);
    System.out.println("marks across the area: " + writeCensuses(likeThePaper.lastCycle()));
  }

  private static ScanExperiment.Result report(boolean solid, boolean cacheList) {
    ScanExperiment.Result result = ScanExperiment.run(solid, cacheList, CYCLES);
    System.out.printf(
        ROW,
        solid ? "solid" : "in runs",
        cacheList ? "yes" : "no",
        String.format(Locale.ROOT, "%.3f", result.scans().meanCells()),
        result.scans().longestCells(),
        result.scans().longScans(),
        result.rounds(),
        result.overruns());
    return result;
  }

  private static Path writeCensuses(List<ScanExperiment.Census> censuses) {
    List<String> lines = new ArrayList<>(List.of("moment,position_k,in_use,unknown,garbage"));
    for (ScanExperiment.Census census : censuses) {
      for (int chunk = 0; chunk < census.chunks().size(); chunk++) {
        int[] marks = census.chunks().get(chunk);
        lines.add(census.moment() + "," + chunk + "," + marks[0] + "," + marks[1] + "," + marks[2]);
      }
    }
    try {
      Path directory = Path.of(System.getProperty("clp.bench.output", "target"));
      return Files.write(Files.createDirectories(directory).resolve("marks.csv"), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
