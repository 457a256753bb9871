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

  private final Environment environment;
  private final List<String> arguments;
  private final RecordedInput input;
  private final CheckReport report = new CheckReport();

  CheckCommand(Environment environment, List<String> arguments) {
    this.environment = environment;
    this.arguments = arguments;
    this.input = new RecordedInput(environment.streams().in());
  }

  @Override
  public Integer call() throws UsageException, CompilationException {
    HeapPolicy policy = environment.heapPolicy();
    Program program = options.compile(environment);
    long usualReductions = runOnce(program, policy, new Schedule(null, options.maxReductions));
    long limit =
        options.maxReductions != null
            ? options.maxReductions
            : Math.max(MIN_ENDLESS_REDUCTIONS, ENDLESS_FACTOR * usualReductions);
    for (long tried = 0; tried < seeds; tried++) {
      runOnce(program, policy, new Schedule(firstSeed + tried, limit));
    }
    print();
    return report.isClean() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
  }

  /** Adds a run to the report, and returns its reductions. */
  private long runOnce(Program program, HeapPolicy policy, Schedule schedule) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = new Host(new Host.Streams(input.fromStart(), out, err, false, false), arguments);
    try (Heap heap = Heap.create(policy)) {
      Execution.Result result =
          heap.call(
              () -> new Execution(program, host, options.mrb, 1).run(schedule, options.engine()));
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

  private void print() {
    ReplayCommand replay =
        new ReplayCommand(spec.commandLine().getParseResult(), options.files, arguments);
    String text = String.join("\n", report.lines(replay)) + "\n";
    String note = input.isEmpty() ? "" : "\nA replay needs the same standard input.\n";
    environment.print(text + note);
  }
}
