package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * All the figures of one program.
 *
 * @param roomy with each system's default limit on memory
 * @param tight under the program's tight limit
 */
record Measurements(ListProgram program, Runs roomy, Runs tight, Run inC) {
  private static final int FORKS = 3;
  private static final int MILLISECONDS = 800;
  private static final int QUICK_MILLISECONDS = 150;

  /** One run of each contender under the same limit. */
  record Runs(Map<JavaContender, Run> onJava, Run onSbcl) {
    Run of(JavaContender contender) {
      return onJava.getOrDefault(contender, Run.NONE);
    }

    Run onClp() {
      return of(JavaContender.CLP);
    }

    /** Plain Java under the collector that suits it best. NaN sorts last. */
    Run fastestPlain() {
      return JavaContender.PLAIN.stream()
          .map(this::of)
          .min(Comparator.comparingDouble(Run::milliseconds))
          .orElseThrow();
    }

    double timeOverPlain() {
      return onClp().milliseconds() / fastestPlain().milliseconds();
    }
  }

  static Measurements take(
      ListProgram program, ForeignPeers peers, boolean quick, Results results) {
    int milliseconds = quick ? QUICK_MILLISECONDS : MILLISECONDS;
    Map<JavaContender, Run> roomy = new EnumMap<>(JavaContender.class);
    Map<JavaContender, Run> tight = new EnumMap<>(JavaContender.class);
    String limit = "-Xmx" + program.tightMegabytes() + "m";
    results.progress(program.title());
    for (JavaContender contender : JavaContender.values()) {
      roomy.put(contender, contender.run(program, milliseconds));
      tight.put(contender, contender.run(program, milliseconds, limit));
    }
    if (!quick) {
      retimeWithJmh(program, roomy, results);
    }
    return new Measurements(
        program,
        new Runs(roomy, peers.onSbcl(program, program.size(), milliseconds)),
        new Runs(tight, peers.onTightSbcl(program, milliseconds)),
        program == ListProgram.TAK ? peers.takInC(program.size(), milliseconds) : Run.NONE);
  }

  /** Whether Java finished with room to spare, and every run that finished gave one checksum. */
  boolean agree() {
    List<Run> all = new ArrayList<>(List.of(roomy.onSbcl(), tight.onSbcl(), inC));
    all.addAll(roomy.onJava().values());
    all.addAll(tight.onJava().values());
    return roomy.onJava().values().stream().allMatch(Run::finished)
        && all.stream().filter(Run::finished).mapToLong(Run::checksum).distinct().count() == 1;
  }

  /** The forks alternate, so that the contenders share the machine's drift. */
  private static void retimeWithJmh(
      ListProgram program, Map<JavaContender, Run> runs, Results results) {
    double[][] times = new double[JavaContender.values().length][FORKS];
    List<JavaContender> contenders = List.of(JavaContender.values());
    for (int fork = 0; fork < FORKS; fork++) {
      results.progress(program.title() + ", JMH fork " + (fork + 1) + " of " + FORKS);
      for (int index = 0; index < contenders.size(); index++) {
        times[index][fork] = contenders.get(index).timeWithJmh(program);
      }
    }
    runs.replaceAll(
        (contender, run) -> {
          // A shared host slows whole forks, by up to half, and speeds up none.
          double least = Arrays.stream(times[contenders.indexOf(contender)]).min().orElseThrow();
          return new Run(
              run.checksum(), run.finished() ? least : Table.MISSING, run.peakMegabytes());
        });
  }
}
