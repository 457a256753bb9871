package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.syntax.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to run and how, for every command that runs a program. */
final class RunOptions {
  static final String DEFAULT_GOAL = "main:main";
  static final String GOAL_HELP = "The initial goal, with any arguments (default: main:main).";

  static final String ENGINE_HELP = "jvm (the default) or emulator.";
  static final String MAX_REDUCTIONS = "--max-reductions";

  @Option(names = "--goal", paramLabel = "GOAL", description = GOAL_HELP)
  String goal = DEFAULT_GOAL;

  @Mixin WarningOptions warnings = new WarningOptions();

  @Option(names = "--engine", paramLabel = "NAME", description = ENGINE_HELP)
  @Nullable EngineKind engine;

  @Option(
      names = MAX_REDUCTIONS,
      paramLabel = "N",
      converter = PositiveNumber.class,
      description = "Fail if the program needs more reductions.")
  @Nullable Long maxReductions;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin MrbOptions mrb = new MrbOptions();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's source files.")
  List<Path> files = new ArrayList<>();

  EngineKind engine() {
    return engine == null ? EngineKind.DEFAULT : engine;
  }

  /** Objects to a wish for compiled code, on behalf of something that needs the emulator. */
  void requireEmulator(String user) throws UsageException {
    if (engine == EngineKind.JVM) {
      throw new UsageException("kl1: error: " + user + " needs the emulator; omit --engine jvm");
    }
  }

  /** Compiles the files, and prints the warnings. */
  Program compile(Environment environment) throws UsageException, CompilationException {
    return compile(environment, SourceFiles.read(files));
  }

  /** The same, for files that have been read. */
  Program compile(Environment environment, List<Source> sources) throws CompilationException {
    Program program = source.compile(sources, goal);
    warnings.print(program.warnings(), environment);
    return program;
  }
}
