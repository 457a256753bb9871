package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.process.Workspace;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The tables and figures of the two papers on the MRB, from {@code --mrb-stats}. None is timed. */
public final class MrbSuite implements Suite {
  private static final String RECLAIMED = "reclaimedWords";
  private static final String LIFETIMES = "lifetimeWords";
  private static final String INSTRUCTIONS = "instructions";
  private static final String WORDS = "termWords";
  private static final String AGE_PREFIX = "up_to_";

  /** One program's statistics without the bit, and with all of the scheme. */
  private record Counts(String program, RunStatistics off, RunStatistics full) {
    double reclaimed(String cause) {
      return full.figure(RECLAIMED, cause);
    }
  }

  @Override
  public void run(boolean quick, Results results) {
    List<Workload> workloads = new ArrayList<>(List.of(Workload.primesTo500()));
    workloads.addAll(Workload.all(Workload.Size.TINY));
    List<Counts> all = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      for (Workload workload : workloads) {
        results.progress(workload.name());
        Optional<RunStatistics> off = RunStatistics.take(workload, mode("off"), workspace, results);
        Optional<RunStatistics> full =
            RunStatistics.take(workload, mode("full"), workspace, results);
        if (off.isPresent() && full.isPresent()) {
          all.add(new Counts(workload.name(), off.get(), full.get()));
        }
      }
    }
    if (!all.isEmpty()) {
      report(all, results);
    }
  }

  private static void report(List<Counts> all, Results results) {
    results.note(
        "These tables follow Kimura and Chikayama, \"Incremental Garbage Collection by"
            + " Multiple Reference Management of Data Objects in KL1\", and Hirano et al., \"The"
            + " implementation of the KL1 system on the UNIX: PDSS\". The programs are ours, run"
            + " by the emulator at small sizes. Our primes-500 and primes do the work of the"
            + " papers' prime and prime10000, and our queens places eight queens. docs/mrb.md"
            + " has counts for the papers' own programs.");
    heaps(all, results);
    causes(all, results);
    figures(all, results);
    costs(all, results);
  }

  private static Setting mode(String mode) {
    return Setting.of("--mrb " + mode, "-Xmx512m", "--mrb", mode, "--mrb-stats");
  }

  private static void heaps(List<Counts> all, Results results) {
    PublishedMrb.heaps(heapTable("Published use of the heap (Kimura, tables 3, 5 and 7)", results));
    Table table = heapTable("Our use of the heap", results);
    for (Counts each : all) {
      double off = each.off.figure(WORDS, "total");
      double full = each.full.figure(WORDS, "peak");
      table.row(
          each.program,
          each.full.figure("reductions"),
          off,
          full,
          full / off,
          each.off.figure("collections"),
          each.full.figure("collections"));
    }
    results.note(
        "The words are the size of the heap that a run would need if only the MRB"
            + " reclaimed memory. With the MRB off, the paper kept variables inside structures."
            + " Ours are outside in both modes, and take two words where the paper's took one,"
            + " so our ratios favour the MRB. Updating a large shared vector here records the"
            + " changed element and does not copy the vector. The paper counted the collections"
            + " (GCs) of a heap that was nearly as small as it could be. Our heap grows, and our"
            + " counts include the collections that end a time slice.");
  }

  private static Table heapTable(String title, Results results) {
    Table table =
        results.table(title, "Program").columns(0, "Reductions", "Words, off", "Words, MRB");
    return table.column("Ratio", 2).columns(0, "GCs, off", "GCs, MRB");
  }

  private static void causes(List<Counts> all, Results results) {
    PublishedMrb.causes(
        causeTable("Published words reclaimed, by cause (Hirano, table 1)", results));
    Table table = causeTable("Our words reclaimed, by cause", results);
    for (Counts each : all) {
      double collected =
          each.reclaimed("collect_list")
              + each.reclaimed("collect_vector")
              + each.reclaimed("collect_value");
      double peak = each.full.figure(WORDS, "peak");
      double total = each.full.figure(WORDS, "total");
      table.row(
          each.program,
          each.reclaimed("dereference"),
          collected,
          each.reclaimed("reuse"),
          each.reclaimed("update_in_place"),
          peak,
          total,
          peak / total);
    }
    results.note(
        "As in the papers, a cell that is reused or updated in place counts as reclaimed and"
            + " allocated again. So one update of a vector counts all its words.");
  }

  private static Table causeTable(String title, Results results) {
    Table table = results.table(title, "Program").columns(0, "Dereference", "Collect", "Reuse");
    return table.columns(0, "Update in place", "Peak", "Total").column("Peak share", 2);
  }

  /** The sieve is drawn once, at its larger size. Shares of next to nothing are not drawn. */
  private static void figures(List<Counts> all, Results results) {
    String smaller = Workload.primesTo500().name();
    List<Counts> drawn =
        all.stream()
            .filter(each -> !each.program.equals(smaller))
            .filter(each -> each.full.sum(RECLAIMED) > each.full.figure(WORDS, "total") / 100)
            .toList();
    results.plot(
        new Plot(
            "Lifetimes of reclaimed words (Kimura, figure 8)",
            Plot.Style.LOGARITHMIC_X,
            "Age in reductions",
            "% reclaimed by that age",
            drawn.stream().map(MrbSuite::lifetimes).toList()));
    List<String> causes = all.get(0).full.json().get(RECLAIMED).names();
    Table shares = new Table("Shares of the reclaimed words", "Program");
    causes.forEach(cause -> shares.column(cause, 1));
    for (Counts each : drawn) {
      double sum = each.full.sum(RECLAIMED);
      shares.row(
          each.program,
          causes.stream().mapToDouble(cause -> 100 * each.reclaimed(cause) / sum).toArray());
    }
    results.bars(
        "Reclaimed words by cause, % (Kimura, figure 9)",
        BarChart.Style.STACKED, shares, causes.toArray(String[]::new));
    results.note(
        "The paper found most words reclaimed within ten reductions, and a large share by"
            + " dereference in every program. Our lifetimes are cumulative. A line that ends below"
            + " 100% has words that lived longer still, or outlived their time slice and so have no"
            + " known age. A program that reclaims under 1% of its words is left out.");
  }

  private static Plot.Series lifetimes(Counts counts) {
    List<Plot.Point> points = new ArrayList<>();
    double words = 0;
    for (String key : counts.full.json().get(LIFETIMES).names()) {
      if (key.startsWith(AGE_PREFIX)) {
        words += counts.full.figure(LIFETIMES, key);
        double age = Double.parseDouble(key.substring(AGE_PREFIX.length()));
        points.add(new Plot.Point(age, 100 * words / counts.full.sum(LIFETIMES)));
      }
    }
    return new Plot.Series(counts.program, points);
  }

  private static void costs(List<Counts> all, Results results) {
    Table accesses = results.table("Free-list accesses (Kimura, table 6)", "Program");
    PublishedMrb.freeLists(accesses.columns(0, "Without reuse", "With reuse").column("Ratio", 2));
    for (Counts each : all) {
      // A reused pair saves a return and a take: one access for each of its words.
      double saved = each.reclaimed("reuse");
      if (saved > 0 && !each.full.has(INSTRUCTIONS, "put_reused_vector")) {
        double with = each.full.sum("freeListAccesses");
        accesses.row(each.program, with + saved, with, with / (with + saved));
      }
    }
    Table instructions =
        results.table("Instructions with the MRB, relative to none (Kimura, table 4)", "Count");
    PublishedMrb.instructions(instructions.column("Mean", 2).column("Standard deviation", 3));
    double[] ratios =
        all.stream()
            .mapToDouble(each -> each.full.sum(INSTRUCTIONS) / each.off.sum(INSTRUCTIONS))
            .toArray();
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double variance =
        Arrays.stream(ratios).map(r -> (r - mean) * (r - mean)).average().orElseThrow();
    instructions.row("ours, executed", mean, Math.sqrt(variance));
    results.note(
        "Reuse cannot be turned off here, so we derive the accesses without it by adding"
            + " two for each reused list cell. They are therefore given only for programs that"
            + " reuse nothing but list cells. All modes run the same compiled code, and we count"
            + " the instructions that each mode makes use of.");
  }
}
