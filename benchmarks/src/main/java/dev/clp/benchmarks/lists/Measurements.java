package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.result.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

    Stream<Run> onPlainJava() {
      return JavaContender.PLAIN.stream().map(this::of);
    }

    /** Plain Java under the collector that suits it best. NaN sorts last. */
    Run fastestPlain() {
      return onPlainJava().min(Comparator.comparingDouble(Run::milliseconds)).orElseThrow();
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
    String limit = "-Xmx" + program.tightMegabytes + "m";
    results.progress(program.title);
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
    Map<JavaContender, Double> least = new EnumMap<>(JavaContender.class);
    for (int fork = 0; fork < FORKS; fork++) {
      results.progress(program.title + ", JMH fork " + (fork + 1) + " of " + FORKS);
      for (JavaContender contender : JavaContender.values()) {
        // A shared host slows whole forks, by up to half, and speeds up none.
        least.merge(contender, contender.timeWithJmh(program), Math::min);
      }
    }
    least.forEach(
        (contender, time) -> runs.computeIfPresent(contender, (same, run) -> run.retimed(time)));
  }
}
