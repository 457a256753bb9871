package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.io.Host;
import java.io.ByteArrayOutputStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Run a program under many random schedules, and report each different outcome.",
    customSynopsis = "kl1 check [OPTIONS] FILE... [-- ARGS]")
final class CheckCommand implements Subcommand {
  static final String SEEDS = "--seeds";
  static final String FIRST_SEED = "--first-seed";

  // Without a given limit, a run that takes this much longer than the usual order counts as
  // endless.
  private static final long ENDLESS_FACTOR = 100;
  private static final long MIN_ENDLESS_REDUCTIONS = 1_000_000;

  @Option(
      names = SEEDS,
      paramLabel = "N",
      converter = PositiveNumber.class,
      description = "How many random schedules to try (default: 100).")
  long seeds = 100;

  @Option(names = FIRST_SEED, paramLabel = "SEED", description = "The first seed (default: 1).")
  long firstSeed = 1;

  @Mixin RunOptions options = new RunOptions();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  /** What all the runs have in common. */
  private record Trial(
      Program program, HeapPolicy policy, RecordedInput input, List<String> arguments) {}

  private final CheckReport report = new CheckReport();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    HeapPolicy policy = environment.heapPolicy();
    RecordedInput input = new RecordedInput(environment.streams().in());
    Trial trial = new Trial(options.compile(environment), policy, input, environment.arguments());
    long usualReductions = runOnce(trial, new Schedule(null, options.maxReductions));
    long limit =
        options.maxReductions != null
            ? options.maxReductions
            : Math.max(MIN_ENDLESS_REDUCTIONS, ENDLESS_FACTOR * usualReductions);
    for (long tried = 0; tried < seeds; tried++) {
      runOnce(trial, new Schedule(firstSeed + tried, limit));
    }
    ReplayCommand replay =
        new ReplayCommand(spec.commandLine().getParseResult(), options.files, trial.arguments);
    String note = input.isEmpty() ? "" : "\nA replay needs the same standard input.\n";
    environment.print(String.join("\n", report.lines(replay)) + "\n" + note);
    return report.isClean() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
  }

  /** Adds a run to the report, and returns its reductions. */
  private long runOnce(Trial trial, Schedule schedule) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            new Host.Streams(trial.input.fromStart(), out, err, false, false), trial.arguments);
    try (Heap heap = Heap.create(trial.policy)) {
      Execution.Result result =
          heap.call(
              () ->
                  new Execution(trial.program, host, options.mrb, 1)
                      .run(schedule, options.engine()));
      RunOutcome outcome =
          new RunOutcome(
              result.status(),
              out.toString(ISO_8859_1),
              err.toString(ISO_8859_1),
              result.problems());
      report.add(outcome, result.wasStopped() ? schedule : new Schedule(schedule.seed(), null));
      return result.reductions();
    }
  }
}
