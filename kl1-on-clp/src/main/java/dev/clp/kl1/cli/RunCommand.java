package dev.clp.kl1.cli;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.io.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Compile a program and run it.",
    customSynopsis = "kl1 run [OPTIONS] FILE... [-- ARGS]")
final class RunCommand implements Callable<Integer> {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "The initial goal, with any arguments (default: main:main).")
  String goal = "main:main";

  @Option(names = "--stats", description = "Print statistics on standard error at the end.")
  boolean printsStatistics;

  @Option(names = "--stats-json", paramLabel = "FILE", description = "Write statistics as JSON.")
  @Nullable Path statisticsFile;

  @Option(names = "--no-warnings", description = "Do not warn of variables that occur only once.")
  boolean hidesWarnings;

  @Option(names = "--engine", paramLabel = "NAME", description = "jvm (the default) or emulator.")
  EngineKind engine = EngineKind.DEFAULT;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin MrbOptions mrb = new MrbOptions();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's source files.")
  List<Path> files = new ArrayList<>();

  private final Environment environment;
  private final List<String> arguments;

  RunCommand(Environment environment, List<String> arguments) {
    this.arguments = arguments;
    this.environment = environment;
  }

  @Override
  public Integer call() throws UsageException, CompilationException {
    HeapPolicy policy = policy();
    Program program = source.compile(files, goal);
    if (!hidesWarnings) {
      program.warnings().forEach(environment.err()::println);
    }
    // A file that cannot be written is better found before a long run than after it.
    writeStatisticsFile("");
    try (Heap heap = Heap.create(policy)) {
      Execution.Result result =
          heap.call(
              () -> new Execution(program, environment, arguments, mrb.settings()).run(engine));
      if (policy.stress()) {
        heap.verify();
      }
      Statistics statistics = new Statistics(result, heap.statistics());
      if (printsStatistics || (mrb.counts && statisticsFile == null)) {
        environment.err().println(statistics.table());
      }
      writeStatisticsFile(statistics.json());
      return result.status();
    }
  }

  private HeapPolicy policy() throws UsageException {
    try {
      return environment.policy().get();
    } catch (IllegalArgumentException e) {
      throw new UsageException("kl1: error: " + e.getMessage());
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
