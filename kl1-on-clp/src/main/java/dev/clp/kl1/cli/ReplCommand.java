package dev.clp.kl1.cli;

import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.terminal.Dialogue;
import dev.clp.kl1.terminal.DialogueFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "repl",
    description = "Load files, take goals from standard input and print their bindings.",
    customSynopsis = "kl1 repl [OPTIONS] [FILE...] [-- ARGS]")
final class ReplCommand implements Subcommand {
  @Option(names = "--input", paramLabel = "FILE", description = GuestStreams.INPUT_HELP)
  @Nullable Path input;

  @Mixin WarningOptions warnings = new WarningOptions();

  @Option(names = "--engine", paramLabel = "NAME", description = RunOptions.ENGINE_HELP)
  EngineKind engine = EngineKind.DEFAULT;

  @Option(
      names = RunOptions.MAX_REDUCTIONS,
      paramLabel = "N",
      converter = PositiveNumber.class,
      description = "Fail a goal that needs more reductions.")
  @Nullable Long maxReductions;

  @Option(names = Schedule.SEED_OPTION, paramLabel = "SEED", description = Schedule.SEED_HELP)
  @Nullable Long seed;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin MrbOptions mrb = new MrbOptions();

  @Parameters(paramLabel = "FILE", description = "Source files to load.")
  List<Path> files = new ArrayList<>();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    try (Dialogue dialogue = Dialogue.on(environment.streams(), historyFile())) {
      return new Repl(this, environment, dialogue).converse();
    } catch (DialogueFault fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    }
  }

  private static @Nullable Path historyFile() {
    String chosen = System.getenv("KL1_HISTORY");
    if (chosen == null) {
      return Path.of(System.getProperty("user.home"), ".kl1_history");
    }
    return chosen.isEmpty() ? null : Path.of(chosen);
  }
}
