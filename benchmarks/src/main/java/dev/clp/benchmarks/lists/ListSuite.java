package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.lists.Measurements.Runs;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Annotated list code against the same algorithms on plain Java objects, in Lisp and in C. */
public final class ListSuite implements Suite {
  private static final String FASTEST_PLAIN = "plain Java's fastest collector";
  private static final String OVER_PLAIN = "clp / best Java";
  private static final String OVER_SBCL = "clp / SBCL";
  private static final String OVER_G1 = "clp / G1";
  private static final String OVER_LEAST = "clp / least Java";

  // The paper's times for tak on a SPARCstation 2, in milliseconds.
  private static final double PAPER_CLP = 300;
  private static final double PAPER_C = 83;
  private static final double PAPER_ALLEGRO = 50;
  private static final double PAPER_AKCL = 717;

  @Override
  public void run(boolean quick, Results results) {
    List<Measurements> all = new ArrayList<>();
    try (ForeignPeers peers = new ForeignPeers(results)) {
      peers.compile();
      for (ListProgram program : ListProgram.values()) {
        all.add(Measurements.take(program, peers, quick, results));
      }
    }
    report(all, quick, results);
  }

  static void report(List<Measurements> all, boolean quick, Results results) {
    for (Measurements one : all) {
      results.check(one.program().title + " gives one answer in all its versions", one.agree());
    }
    reportTime(all, quick, results);
    reportMemory(all, results);
    reportTightTime(all, results);
    all.stream()
        .filter(one -> one.program() == ListProgram.TAK)
        .forEach(tak -> reportTak(tak, results));
  }

  private static void reportTime(List<Measurements> all, boolean quick, Results results) {
    Table time = timeTable("Time of one run", results);
    all.forEach(one -> addTimes(time, one.program().title, one.roomy()));
    results.bars(
        "Our time divided by the peer's", BarChart.Style.RATIO, time, OVER_PLAIN, OVER_SBCL);
    results.note(
        quick
            ? "A quick run times each process so briefly that the JIT compiler may not have finished."
            : "Java's times are the least of three alternating JMH forks, in a 1 GB heap that was"
                + " touched beforehand. SBCL times itself after a warm-up.");
    results.ratio("Time of the list programs", FASTEST_PLAIN, time.figures(OVER_PLAIN));
    results.ratio("Time of the list programs", "SBCL", time.figures(OVER_SBCL));
  }

  private static void reportMemory(List<Measurements> all, Results results) {
    Table memory = contenderTable("Peak resident set", "MB", 0, results);
    memory.columns(2, OVER_G1, OVER_LEAST);

    for (Measurements one : all) {
      Runs runs = one.roomy();
      double clp = runs.onClp().peakMegabytes();
      double overG1 = clp / runs.of(JavaContender.G1).peakMegabytes();
      double least = runs.onPlainJava().mapToDouble(Run::peakMegabytes).min().orElseThrow();
      memory.row(one.program().title, figures(runs, Run::peakMegabytes, overG1, clp / least));
    }
    results.bars(
        "Our peak memory divided by plain Java's",
        BarChart.Style.RATIO,
        memory,
        OVER_G1,
        OVER_LEAST);
    results.note(
        "Each process has its default limit on memory, and G1 is Java's default collector. The"
            + " figures include the JVM or the Lisp image, which tak shows nearly alone.");
    results.ratio(
        "Peak memory of the list programs", "plain Java under G1", memory.figures(OVER_G1));
    results.ratio(
        "Peak memory of the list programs",
        "plain Java's smallest process",
        memory.figures(OVER_LEAST));
  }

  private static void reportTightTime(List<Measurements> all, Results results) {
    Table time = timeTable("Time under a tight memory limit", results);
    for (Measurements one : all) {
      ListProgram program = one.program();
      addTimes(time, program.title + " in " + program.tightMegabytes + " MB", one.tight());
    }
    results.bars(
        "Our time divided by the peer's, under a tight limit",
        BarChart.Style.RATIO,
        time,
        OVER_PLAIN,
        OVER_SBCL);
    results.note(
        "For Java the limit is -Xmx, of which clp takes at most half. SBCL gets that much"
            + " dynamic space beyond its own image. If a system is installed but has no figure,"
            + " it ran out of memory.");
    results.ratio(
        "Time of the list programs in little memory", FASTEST_PLAIN, time.figures(OVER_PLAIN));
  }

  private static void reportTak(Measurements tak, Results results) {
    double inC = tak.inC().milliseconds();
    double clp = tak.roomy().onClp().milliseconds();
    double lisp = tak.roomy().onSbcl().milliseconds();
    double plain = tak.roomy().fastestPlain().milliseconds();
    double none = Table.MISSING;
    results
        .table("Our times for tak beside the paper's", "Version")
        .column("Paper ms", 0)
        .columns(2, "Paper / C", "Our ms", "Ours / C")
        .row("clp", PAPER_CLP, PAPER_CLP / PAPER_C, clp, clp / inC)
        .row("C", PAPER_C, PAPER_C / PAPER_C, inC, tak.inC().finished() ? 1 : none)
        .row("Java with int", none, none, plain, plain / inC)
        .row("SBCL", none, none, lisp, lisp / inC)
        .row("Allegro CL", PAPER_ALLEGRO, PAPER_ALLEGRO / PAPER_C, none, none)
        .row("Austin KCL", PAPER_AKCL, PAPER_AKCL / PAPER_C, none, none);
    results.note(
        "Oda, \"A Memory Management Method for List Processing on C Language\", ran tak on a"
            + " SPARCstation 2 and does not give its arguments, so only the ratios compare. Our C"
            + " is compiled with cc -O2.");
  }

  private static Table timeTable(String title, Results results) {
    return contenderTable(title, "ms", 2, results).columns(2, OVER_PLAIN, OVER_SBCL);
  }

  private static void addTimes(Table time, String label, Runs runs) {
    double overSbcl = runs.onClp().milliseconds() / runs.onSbcl().milliseconds();
    time.row(label, figures(runs, Run::milliseconds, runs.timeOverPlain(), overSbcl));
  }

  private static Table contenderTable(String title, String unit, int decimals, Results results) {
    Table table = results.table(title, "Program");
    for (JavaContender contender : JavaContender.values()) {
      table.column(contender.title + " " + unit, decimals);
    }
    return table.column("SBCL " + unit, decimals);
  }

  /** A row of a {@link #contenderTable}, and its further columns. */
  private static double[] figures(Runs runs, ToDoubleFunction<Run> figure, double... further) {
    Stream<Run> inOrder =
        Stream.concat(Stream.of(JavaContender.values()).map(runs::of), Stream.of(runs.onSbcl()));
    return DoubleStream.concat(inOrder.mapToDouble(figure), DoubleStream.of(further)).toArray();
  }
}
