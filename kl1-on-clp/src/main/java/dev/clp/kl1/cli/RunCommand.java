package dev.clp.kl1.cli;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.debugger.Profiler;
import dev.clp.kl1.io.Faults;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.workers.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Compile a program and run it.",
    customSynopsis = "kl1 run [OPTIONS] FILE... [-- ARGS]")
final class RunCommand implements Subcommand {
  static final String WORKERS = "--workers";

  @Option(names = "--stats", description = "Print statistics on standard error at the end.")
  boolean printsStatistics;

  @Option(names = "--stats-json", paramLabel = "FILE", description = "Write statistics as JSON.")
  @Nullable Path statisticsFile;

  @Option(
      names = "--profile",
      description = "Print each predicate's reductions and suspensions on standard error. Slower.")
  boolean profiles;

  @Option(names = Schedule.SEED_OPTION, paramLabel = "SEED", description = Schedule.SEED_HELP)
  @Nullable Long seed;

  @Option(
      names = WORKERS,
      paramLabel = "N",
      converter = PositiveNumber.class,
      description = "Run goals on N threads that share the heap (default: 1).")
  long workers = 1;

  @Mixin RunOptions options = new RunOptions();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    if (profiles) {
      options.requireEmulator("--profile");
    }
    if (workers > 1) {
      checkWorkers();
      options.source.placesGoals = true;
    }
    return run(environment, environment.heapPolicy(), options.compile(environment));
  }

  int run(Environment environment, HeapPolicy policy, Program program) throws UsageException {
    // A file that cannot be written is better found before a long run than after it.
    writeStatisticsFile("");
    try (Heap heap = Heap.create(policy)) {
      Execution.Result result = heap.call(() -> execute(environment, program));
      if (policy.stress()) {
        heap.verify();
      }
      Statistics statistics = new Statistics(result, heap.statistics());
      if (printsStatistics || (options.mrb.counts && statisticsFile == null)) {
        environment.err().println(statistics.table());
      }
      writeStatisticsFile(statistics.json());
      return result.status();
    }
  }

  private Execution.Result execute(Environment environment, Program program) {
    Host host = new Host(environment.streams(), environment.arguments());
    Execution execution = new Execution(program, host, options.mrb, (int) workers);
    Schedule schedule = new Schedule(seed, options.maxReductions);
    Profiler profiler = profiles ? new Profiler(execution.linkage()) : null;
    Execution.Result result =
        profiler == null
            ? execution.run(schedule, options.engine())
            : execution.runOn(schedule, profiler);
    result.problems().forEach(environment.err()::println);
    if (profiler != null) {
      environment.err().println(profiler.table());
    }
    return result;
  }

  private void checkWorkers() throws UsageException {
    if (workers > Workers.MAX_COUNT) {
      throw new UsageException(
          "kl1: error: " + WORKERS + " can be at most " + Workers.MAX_COUNT + ", not " + workers);
    }
    requireOneWorker(seed != null, Schedule.SEED_OPTION);
    requireOneWorker(profiles, "--profile");
    requireOneWorker(options.mrb.counts, "--mrb-stats");
    requireOneWorker(options.mrb.mode != null && options.mrb.mode.hasFreeLists(), "--mrb full");
  }

  private static void requireOneWorker(boolean isGiven, String option) throws UsageException {
    if (isGiven) {
      throw new UsageException("kl1: error: " + option + " needs one worker; omit " + WORKERS);
    }
  }

  private void writeStatisticsFile(String content) throws UsageException {
    if (statisticsFile == null) {
      return;
    }
    // Guards against "--stats-json a.kl1 b.kl1", where the option's own file was forgotten.
    if (statisticsFile.toString().endsWith(".kl1")) {
      throw new UsageException("kl1: error: --stats-json would overwrite " + statisticsFile);
    }
    try {
      Files.writeString(statisticsFile, content);
    } catch (IOException e) {
      throw new UsageException(
          "kl1: error: cannot write " + statisticsFile + ": " + Faults.reasonFor(e));
    }
  }
}
