package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.engine.EngineKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to run and how, for every command that runs a program. */
final class RunOptions extends ProgramOptions {
  static final String ENGINE_HELP = "jvm (the default) or emulator.";
  static final String MAX_REDUCTIONS = "--max-reductions";

  @Option(names = "--engine", paramLabel = "NAME", description = ENGINE_HELP)
  @Nullable EngineKind engine;

  @Option(
      names = MAX_REDUCTIONS,
      paramLabel = "N",
      converter = PositiveNumber.class,
      description = "Fail if the program needs more reductions.")
  @Nullable Long maxReductions;

  @Mixin MrbOptions mrb = new MrbOptions();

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
}
