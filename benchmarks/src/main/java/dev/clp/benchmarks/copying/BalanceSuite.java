package dev.clp.benchmarks.copying;

import dev.clp.HeapPolicy.Balancing;
import dev.clp.benchmarks.Suite;
import dev.clp.internal.copy.CopyReport;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Tables 2 and 3 of the parallel paper, from a {@link Simulation} of eight processors. Each figure
 * is a mean over the collections, with the least and the most. Nothing is timed.
 */
public final class BalanceSuite implements Suite {
  private static final String ROW = "%-16s%7s%9s%22s%19s%9s%19s%9s%n";

  /** About the paper's smaller and largest heaps, and the timed one. */
  private static final List<Integer> SIZES = List.of(20_000, 100_000, CopyProcess.LIVE_WORDS);

  /** Queens and tak keep so little alive that their whole area is never collected. */
  private static final List<String> PROGRAMS = List.of("deriv", "qsort", "primes", "ring", "table");

  @Override
  public void run(boolean quick) {
    System.out.println("simulated: " + Simulation.COPIERS + " copiers stepped in turn");
    System.out.printf(
        ROW,
        "heap",
        "copies",
        "K words",
        "marks saved %",
        "speed-up, paper",
        "given",
        "speed-up, default",
        "given");
    for (HeapShape shape : HeapShape.values()) {
      for (int wordCount : quick ? SIZES.subList(0, 2) : SIZES) {
        report(shape.label(), balancing -> Simulation.of(shape, wordCount, balancing));
      }
    }
    for (String program : quick ? PROGRAMS.subList(0, 1) : PROGRAMS) {
      report(program + ".kl1", balancing -> Simulation.ofKl1(program, balancing));
    }
  }

  private static void report(String name, Function<Balancing, List<CopyReport>> simulation) {
    List<CopyReport> paper = simulation.apply(Balancing.PAPER);
    List<CopyReport> ours = simulation.apply(Balancing.DEFAULT);
    if (paper.isEmpty() || ours.isEmpty()) {
      System.out.printf("%-16s%7d%n", name, 0);
      return;
    }
    System.out.printf(
        ROW,
        name,
        ours.size(),
        mean(ours, copy -> copy.total().words() / 1e3),
        range(ours, "%.1f", copy -> 100 * copy.total().marksSavedShare()),
        range(paper, "%.2f", CopyReport::potentialSpeedUp),
        mean(paper, copy -> copy.total().unitsGiven()),
        range(ours, "%.2f", CopyReport::potentialSpeedUp),
        mean(ours, copy -> copy.total().unitsGiven()));
  }

  private static String mean(List<CopyReport> copies, ToDoubleFunction<CopyReport> figure) {
    double mean = copies.stream().mapToDouble(figure).average().orElse(0);
    return String.format(Locale.ROOT, "%.1f", mean);
  }

  private static String range(
      List<CopyReport> copies, String format, ToDoubleFunction<CopyReport> figure) {
    DoubleSummaryStatistics figures = copies.stream().mapToDouble(figure).summaryStatistics();
    String pattern = copies.size() == 1 ? format : format + " (" + format + "-" + format + ")";
    return String.format(
        Locale.ROOT, pattern, figures.getAverage(), figures.getMin(), figures.getMax());
  }
}
