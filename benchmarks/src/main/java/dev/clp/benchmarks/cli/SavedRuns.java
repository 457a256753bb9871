package dev.clp.benchmarks.cli;

import dev.clp.benchmarks.report.JsonReport;
import dev.clp.benchmarks.result.SuiteRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers the JSON files of earlier runs for one report. */
final class SavedRuns {
  private SavedRuns() {}

  /**
   * Reads files, and all the JSON files of directories. Two runs of one suite are refused, since
   * either choice might be the wrong one.
   *
   * @param order the names of suites as they are to come; any others come last
   */
  static List<SuiteRun> read(List<Path> places, List<String> order) throws IOException {
    Map<String, Path> origins = new LinkedHashMap<>();
    List<SuiteRun> runs = new ArrayList<>();
    for (Path place : places) {
      for (Path file : filesAt(place)) {
        SuiteRun run = JsonReport.read(file);
        Path other = origins.putIfAbsent(run.suite(), file);
        if (other == null) {
          runs.add(run);
        } else if (!Files.isSameFile(other, file)) {
          throw new IOException(other + " and " + file + " are both runs of " + run.suite());
        }
      }
    }
    runs.sort(
        Comparator.comparingInt(
            run -> order.contains(run.suite()) ? order.indexOf(run.suite()) : order.size()));
    return runs;
  }

  private static List<Path> filesAt(Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      return List.of(place);
    }
    try (Stream<Path> entries = Files.list(place)) {
      List<Path> files =
          entries.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      if (files.isEmpty()) {
        throw new IOException(place + " holds no JSON files; run a suite first");
      }
      return files;
    }
  }
}
