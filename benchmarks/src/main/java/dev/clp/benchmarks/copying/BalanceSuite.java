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
        "Section 4 of Imai et al., \"Evaluation of a Parallel GC scheme for KL1 on Shared"
            + " Memory Multi-Processor\", measured a collector on eight processors. We simulate"
            + " them by stepping "
            + Simulation.COPIERS
            + " copiers of the real collector in turn on one thread. Our copiers all start from"
            + " one root, whereas each of the paper's processors had goals of its own.");
    results.note(
        "A speed-up here is what the paper calls the potential speed-up: the words that all"
            + " the copiers copied, divided by those that the busiest one copied. It is not a"
            + " ratio of times. The columns headed least and most give the range, over the"
            + " collections of one run, of the mean to their left.");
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
    table.columns(1, "Marks saved, %", "least, %", "most, %");
    return table.columns(2, "Speed-up", "least", "most").column("Pages given", 1);
  }

  private static void reportDefault(List<Copies> all, Results results) {
    results.note(
        "The paper's rule gives only whole pages to other copiers, and the default rule"
            + " also gives parts of pages. Neither can share the work of copying a flat list. The"
            + " last column shows how many objects were copied, under the paper's rule, for each"
            + " move of the top of the heap that the copiers share. The paper's figure 6 gives"
            + " about 30 for its program Zebra. The number is higher where objects are smaller.");
    Table table = results.table("Ours, with both rules", "Heap");
    table.columns(2, PAPER, DEFAULT).column("Units given, default", 1);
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
    results.note("The next two tables show how the copiers divided the work of one collection.");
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
    return results.table(title, "Copier").columns(0, "Words", "Pages given", "Pages taken");
  }

  private static double mean(List<CopyReport> copies, ToDoubleFunction<CopyReport> figure) {
    return copies.stream().mapToDouble(figure).average().orElse(Table.MISSING);
  }

  private static DoubleSummaryStatistics over(
      List<CopyReport> copies, ToDoubleFunction<CopyReport> figure) {
    return copies.stream().mapToDouble(figure).summaryStatistics();
  }
}
