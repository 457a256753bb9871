package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.syntax.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which program is meant, for every command that runs or packs one. */
class ProgramOptions {
  static final String DEFAULT_GOAL = "main:main";

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "The initial goal, with any arguments (default: main:main).")
  String goal = DEFAULT_GOAL;

  @Mixin WarningOptions warnings = new WarningOptions();
  @Mixin SourceOptions source = new SourceOptions();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's source files.")
  List<Path> files = new ArrayList<>();

  /** Compiles what has been read from the files, and prints the warnings. */
  Program compile(Environment environment, List<Source> sources) throws CompilationException {
    Program program = source.compile(sources, goal);
    warnings.print(program.warnings(), environment);
    return program;
  }
}
