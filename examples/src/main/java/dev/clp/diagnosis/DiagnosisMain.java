package dev.clp.diagnosis;

import dev.clp.HeapFullException;
import dev.clp.HeapPolicy;
import dev.clp.HeapStatistics;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command line of {@code bin/diagnosis}. */
@Command(name = "diagnosis", description = "Runs a stand-in for the clp paper's expert system.")
public final class DiagnosisMain implements Callable<Integer> {
  private static final int FAILED = 1;

  @Option(names = "--size", description = "units in the machine (default: ${DEFAULT-VALUE})")
  private int size = 40_000;

  @Option(names = "--seed", description = "seed of the generator (default: ${DEFAULT-VALUE})")
  private long seed = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "print this")
  boolean help;

  @Spec private @Nullable CommandSpec spec;

  DiagnosisMain() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DiagnosisMain()).execute(arguments));
  }

  @Override
  public Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    if (size < 1) {
      throw new ParameterException(command, "--size must be at least 1, not " + size);
    }
    try {
      return report(command.getOut()) ? 0 : FAILED;
    } catch (HeapFullException | OutOfMemoryError e) {
      command.getErr().println("diagnosis: out of memory; lower --size or set JAVA_OPTS=-Xmx...");
      return FAILED;
    }
  }

  /** Returns whether every planted fault was found. */
  private boolean report(PrintWriter out) {
    out.println("This is a stand-in: the paper's expert system is not available. It has the size");
    out.println("and shape of that one, so the figures can be set side by side, not equated.");
    out.printf(
        Locale.ROOT, "%,d units, each a Java object that holds lists; seed %d%n%n", size, seed);
    Map<String, HeapStatistics> statistics = new LinkedHashMap<>();
    boolean allFound = true;
    for (String preset : List.of("paper", "default")) {
      HeapPolicy policy = preset.equals("paper") ? HeapPolicy.paper() : HeapPolicy.defaults();
      Workload workload = Workload.run(policy, size, seed);
      statistics.put(preset, workload.statistics());
      for (Workload.Outcome outcome : workload.outcomes()) {
        allFound &= outcome.isRight();
        String verdict = outcome.isRight() ? "found" : "MISSED";
        out.printf(
            Locale.ROOT,
            "%-8s %s the fault in part %d after %,d goals: %s%n",
            preset,
            verdict,
            outcome.planted(),
            outcome.goals(),
            outcome.chain());
      }
    }
    out.println();
    out.print(Tables.format(statistics));
    out.flush();
    return allFound;
  }
}
