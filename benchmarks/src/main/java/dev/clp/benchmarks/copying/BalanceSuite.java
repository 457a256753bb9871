package dev.clp.benchmarks.copying;

import dev.clp.HeapPolicy.Balancing;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import dev.clp.internal.copy.CopyReport;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of the parallel paper, from a {@link Simulation}. Nothing is timed. */
public final class BalanceSuite implements Suite {
  /** About the paper's smaller and largest heaps, and the timed one. */
  private static final List<Integer> SIZES = List.of(20_000, 100_000, CopyProcess.LIVE_WORDS);

  /** Queens and tak keep so little alive that their whole area is never collected. */
  private static final List<String> PROGRAMS = List.of("deriv", "qsort", "primes", "ring", "table");

  /** The size of Zebra, whose copiers the paper lists. */
  private static final int ZEBRA_WORDS = 100_000;

  private static final String PAPER = "Speed-up, paper";
  private static final String DEFAULT = "Speed-up, default";

  /** The collections of one heap under both ways of sharing work. */
  private record Copies(String heap, List<CopyReport> paper, List<CopyReport> usual) {}

  @Override
  public void run(boolean quick, Results results) {
    List<Copies> all = new ArrayList<>();

    for (HeapShape shape : HeapShape.values()) {
      for (int words : quick ? SIZES.subList(0, 2) : SIZES) {
        String heap = String.format(Locale.ROOT, "%s, %,dK", shape.label(), words / 1000);
        all.add(simulate(heap, rule -> Simulation.of(shape, words, rule), results));
      }
    }
    for (String program : quick ? PROGRAMS.subList(0, 1) : PROGRAMS) {
      all.add(simulate(program + ".kl1", rule -> Simulation.ofKl1(program, rule), results));
    }
    results.note(
        "Section 4 of Imai et al., \"Evaluation of a Parallel GC scheme for KL1 on Shared Memory"
            + " Multi-Processor\", ran eight processors. Ours are simulated: the real collector's "
            + Simulation.COPIERS
            + " copiers are stepped in turn on one thread. All start from one"
            + " root, where the paper's each had goals of their own. A speed-up is the paper's"
            + " potential one, all words over the busiest copier's, and no ratio of times. Least and"
            + " most are over a run's collections.");
    reportPaper(all, results);
    reportDefault(all, results);
    reportCopiers(results);
  }

  /** Throws if a collection changes a shape, or a program's answer. */
  private static Copies simulate(
      String heap, Function<Balancing, List<CopyReport>> simulation, Results results) {
    results.progress(heap);
    return new Copies(heap, simulation.apply(Balancing.PAPER), simulation.apply(Balancing.DEFAULT));
  }

  private static void reportPaper(List<Copies> all, Results results) {
    PublishedBalance.programs(paperTable("Published (tables 1 to 3)", results));
    Table table = paperTable("Ours, with the paper's rule for sharing pages", results);
    for (Copies each : all) {
      if (!each.paper.isEmpty()) {
        DoubleSummaryStatistics saved =
            over(each.paper, copy -> 100 * copy.total().marksSavedShare());
        DoubleSummaryStatistics speedUp = over(each.paper, CopyReport::potentialSpeedUp);
        table.row(
            each.heap,
            each.paper.size(),
            mean(each.paper, copy -> copy.total().words() / 1e3),
            saved.getAverage(),
            saved.getMin(),
            saved.getMax(),
            speedUp.getAverage(),
            speedUp.getMin(),
            speedUp.getMax(),
            mean(each.paper, copy -> copy.total().unitsGiven()));
      }
    }
  }

  private static Table paperTable(String title, Results results) {
    Table table = results.table(title, "Heap").column("GCs", 0).column("K words", 1);
    table.column("Marks saved, %", 1).column("least, %", 1).column("most, %", 1);
    return table
        .column("Speed-up", 2)
        .column("least", 2)
        .column("most", 2)
        .column("Pages given", 1);
  }

  private static void reportDefault(List<Copies> all, Results results) {
    results.note(
        "The default rule also gives away parts of pages. Nothing can share a flat list. In the"
            + " paper's figure 6 the shared top moved once for about 30 objects of Zebra; the last"
            + " column is that figure under the paper's rule, and smaller objects raise it.");
    Table table = results.table("Ours, with both rules", "Heap");
    table.column(PAPER, 2).column(DEFAULT, 2).column("Units given, default", 1);
    table.column("Objects per move", 0);
    for (Copies each : all) {
      table.row(
          each.heap,
          mean(each.paper, CopyReport::potentialSpeedUp),
          mean(each.usual, CopyReport::potentialSpeedUp),
          mean(each.usual, copy -> copy.total().unitsGiven()),
          mean(each.paper, copy -> (double) copy.total().objects() / copy.total().topUpdates()));
    }
    results.bars("Potential speed-up (figure 7)", BarChart.Style.RATIO, table, PAPER, DEFAULT);
  }

  private static void reportCopiers(Results results) {
    results.note("How the work of one collection fell to each copier.");
    PublishedBalance.copiers(copierTable("Published: Zebra (table 4)", results));
    Table table = copierTable("Ours: a term tree of that size, paper's rule", results);
    List<CopyReport.Work> copiers =
        Simulation.of(HeapShape.TERM_TREE, ZEBRA_WORDS, Balancing.PAPER).get(0).copiers();
    for (int copier = 0; copier < copiers.size(); copier++) {
      CopyReport.Work work = copiers.get(copier);
      table.row(
          Integer.toString(copier),
          (double) work.words(),
          (double) work.unitsGiven(),
          (double) work.unitsTaken());
    }
  }

  private static Table copierTable(String title, Results results) {
    Table table = results.table(title, "Copier").column("Words", 0);
    return table.column("Pages given", 0).column("Pages taken", 0);
  }

  private static double mean(List<CopyReport> copies, ToDoubleFunction<CopyReport> figure) {
    return copies.stream().mapToDouble(figure).average().orElse(Table.MISSING);
  }

  private static DoubleSummaryStatistics over(
      List<CopyReport> copies, ToDoubleFunction<CopyReport> figure) {
    return copies.stream().mapToDouble(figure).summaryStatistics();
  }
}
