package dev.clp.kl1.cli;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.syntax.Source;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how source files are read. */
final class SourceOptions {
  @Option(names = "--dialect", paramLabel = "NAME", description = "klic (the default) or pdss.")
  Dialect dialect = Dialect.KLIC;

  /** No option: a command that runs several workers sets it. */
  boolean placesGoals;

  /** Compiles sources, with the text of an initial goal or without one. */
  Program compile(List<Source> sources, @Nullable String goal) throws CompilationException {
    Source start = goal == null ? null : new Source("--goal", goal);
    return Compiler.compile(sources, start, Set.of(), dialect, placesGoals);
  }
}
