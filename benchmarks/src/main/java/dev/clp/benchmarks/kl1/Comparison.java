package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.SearchPath;
import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Race;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A table and charts of the ten programs under some settings, beside KLIC. */
record Comparison(List<Setting> settings, Workload.Size size) {
  static final String HEAP = "-Xmx256m";

  /** The heading of the column that has a setting's times over KLIC's. */
  private static String ratio(Setting setting) {
    return setting.name() + " / KLIC";
  }

  void run(Race race) {
    Results results = race.results();
    boolean hasKlic = SearchPath.hasPeer("KLIC", "klic", results);
    results.note(
        "Our times are of the whole process under "
            + HEAP
            + ", with start-up and compilation."
            + " KLIC's are of the program that klic -O2 -n made, with the better of its default"
            + " heap and -h 1m."
            + (size == Workload.Size.FULL
                ? ""
                : " The programs have about an eighth of their full size, so start-up weighs more."));
    String[] times = settings.stream().map(each -> each.name() + ", s").toArray(String[]::new);
    String[] ratios = settings.stream().map(Comparison::ratio).toArray(String[]::new);
    Table table = results.table("Wall time", "Program").column("KLIC, s", 2);
    table.columns(2, times).columns(2, ratios);
    for (Workload workload : Workload.all(size)) {
      results.progress(workload.name());
      table.row(workload.name(), measure(race, workload, hasKlic));
    }
    if (hasKlic) {
      for (Setting setting : settings) {
        String subject =
            "Time of the KL1 programs" + (settings.size() == 1 ? "" : " (" + setting.name() + ")");
        results.ratio(subject, "KLIC", table.figures(ratio(setting)));
      }
      results.bars(
          "Our time divided by KLIC's; less is better", BarChart.Style.RATIO, table, ratios);
    } else {
      results.bars("Seconds; less is better", BarChart.Style.PLAIN, table, times);
    }
  }

  private double[] measure(Race race, Workload workload, boolean hasKlic) {
    List<Contestant> contestants = new ArrayList<>();
    settings.forEach(setting -> contestants.add(setting.running(workload, race.workspace())));
    if (hasKlic) {
      contestants.addAll(Klic.compile(workload, race.workspace()));
    }
    double[] seconds = race.seconds(contestants);
    double peer = Arrays.stream(seconds).skip(settings.size()).min().orElse(Table.MISSING);
    double[] ours = Arrays.copyOf(seconds, settings.size());
    DoubleStream times = DoubleStream.concat(DoubleStream.of(peer), Arrays.stream(ours));
    return DoubleStream.concat(times, Arrays.stream(ours).map(time -> time / peer)).toArray();
  }
}
