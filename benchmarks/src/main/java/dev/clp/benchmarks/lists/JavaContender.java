package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Jmh;
import java.util.ArrayList;
import java.util.List;

/** The ways a program runs on a JVM: on clp, or on plain objects under one of Java's collectors. */
enum JavaContender {
  CLP("clp", "clp", "-XX:+UseG1GC"),
  G1("G1", "plain", "-XX:+UseG1GC"),
  PARALLEL("Parallel", "plain", "-XX:+UseParallelGC"),
  SERIAL("Serial", "plain", "-XX:+UseSerialGC");

  static final List<JavaContender> PLAIN = List.of(G1, PARALLEL, SERIAL);

  private final String title;
  private final String version;
  private final String collector;

  JavaContender(String title, String version, String collector) {
    this.title = title;
    this.version = version;
    this.collector = collector;
  }

  String title() {
    return title;
  }

  /** The milliseconds of a run, by one fork of JMH. */
  double timeWithJmh(ListProgram program) {
    return Jmh.score(ListBenchmark.class, version, "program", program.name(), collector);
  }

  /** Runs the program in a JVM of its own, and gives {@link Run#NONE} if memory ran out. */
  Run run(ListProgram program, int milliseconds, String... javaOptions) {
    List<String> options = new ArrayList<>(List.of(javaOptions));
    options.add(collector);
    List<String> lines =
        ChildJvm.run(
            options, ListProcess.class, program.name(), version, Integer.toString(milliseconds));
    String last = lines.get(lines.size() - 1);
    return last.equals(ListProcess.OUT_OF_MEMORY) ? Run.NONE : Run.parse(last);
  }
}
