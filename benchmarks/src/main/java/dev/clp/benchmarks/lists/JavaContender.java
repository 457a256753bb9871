package dev.clp.benchmarks.lists;

import dev.clp.benchmarks.ChildJvm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways a program runs on a JVM: on clp, or on plain objects under one of Java's collectors. */
enum JavaContender {
  CLP("clp", "clp", "-XX:+UseG1GC"),
  G1("G1", "plain", "-XX:+UseG1GC"),
  PARALLEL("Parallel", "plain", "-XX:+UseParallelGC"),
  SERIAL("Serial", "plain", "-XX:+UseSerialGC");

  static final List<JavaContender> PLAIN = List.of(G1, PARALLEL, SERIAL);

  final String title;
  private final String version;
  private final String collector;

  JavaContender(String title, String version, String collector) {
    this.title = title;
    this.version = version;
    this.collector = collector;
  }

  /** The milliseconds of a run in the median iteration of one JMH fork. */
  double timeWithJmh(ListProgram program) {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(ListBenchmark.class.getName() + "." + version) + "$")
            .param("program", program.name())
            .forks(1)
            // Or the side that allocates more would be timing the system's page faults.
            .jvmArgsAppend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", collector)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(400))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(400))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      Collection<RunResult> results = new Runner(options).run();
      return results.iterator().next().getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException("ListBenchmark." + version + " failed", e);
    }
  }

  /** Runs the program in a JVM of its own, and gives {@link Run#NONE} if memory ran out. */
  Run run(ListProgram program, int milliseconds, String... javaOptions) {
    List<String> options = new ArrayList<>(List.of(javaOptions));
    options.add(collector);
    List<String> lines = ChildJvm.run(options, ListProcess.class, program, version, milliseconds);
    String last = lines.get(lines.size() - 1);
    return last.equals(ListProcess.OUT_OF_MEMORY) ? Run.NONE : Run.parse(last);
  }
}
