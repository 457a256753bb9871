package dev.clp.benchmarks.kl1;

import static dev.clp.benchmarks.kl1.Workspace.print;

import dev.clp.benchmarks.Suite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A table of the ten programs beside KLIC. Our times are of the whole process, from the launcher,
 * with compilation; KLIC's leave compilation out. Each is the median of some rounds in which all
 * contestants take turns, and KLIC's is the better of two heap sizes.
 *
 * @param settings for each column, an engine and an MRB mode with a space between
 */
record Comparison(List<String> settings, boolean isSmall, int rounds) {
  private static final String HEAP = "-Xmx256m";

  void run(Workspace workspace) throws IOException {
    print("%-14s%8s", "program", "KLIC s");
    settings.forEach(setting -> print("%19s%7s", setting + " s", "ratio"));
    double[] sumsOfLogs = new double[settings.size()];
    for (Workload workload : Workload.ALL) {
      double[] seconds = measure(workspace, workload);
      double peer =
          Klic.isOnPath()
              ? Math.min(seconds[settings.size()], seconds[settings.size() + 1])
              : Double.NaN;
      print("%n%-14s%8s", workload.name(), figure(peer));
      for (int i = 0; i < settings.size(); i++) {
        sumsOfLogs[i] += Math.log(seconds[i] / peer);
        print("%19s%7s", figure(seconds[i]), figure(seconds[i] / peer));
      }
    }
    print("%n%-22s", "geometric mean");
    for (double sum : sumsOfLogs) {
      print("%26s", figure(Math.exp(sum / Workload.ALL.size())));
    }
    print("%n%s", Klic.isOnPath() ? "" : String.format("KLIC skipped: klic is not on the PATH%n"));
  }

  /** The time under each setting, and then KLIC's two. */
  private double[] measure(Workspace workspace, Workload workload) throws IOException {
    String source = workspace.write(workload.name(), workload.source(isSmall));
    List<List<String>> commands = new ArrayList<>();
    for (String setting : settings) {
      String engine = setting.substring(0, setting.indexOf(' '));
      String mode = setting.substring(engine.length() + 1);
      commands.add(Workspace.kl1(HEAP, "--engine", engine, "--mrb", mode, source));
    }
    if (Klic.isOnPath()) {
      commands.addAll(Klic.compile(workspace, source));
    }
    double[][] samples = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        samples[i][round] = workspace.seconds(commands.get(i), workload.answer(isSmall));
      }
    }
    return Arrays.stream(samples).mapToDouble(Suite::median).toArray();
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
  }
}
