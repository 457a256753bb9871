package dev.clp.kl1.cli;

import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.io.Faults;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.packaging.JarWriter;
import dev.clp.kl1.packaging.PackedProgram;
import dev.clp.kl1.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    description = "Write a program as a jar that runs with java -jar.",
    customSynopsis = "kl1 build -o JAR [OPTIONS] FILE...")
final class BuildCommand implements Subcommand {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Option(
      names = {"-o", "--output"},
      paramLabel = "JAR",
      required = true,
      description = "The jar to write.")
  Path output;

  @Option(names = "--mrb", paramLabel = "MODE", description = MrbOptions.MODE_HELP)
  @Nullable MrbMode mrb;

  @Mixin ProgramOptions options = new ProgramOptions();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    if (!environment.arguments().isEmpty()) {
      throw new UsageException("kl1: error: give the program's arguments when you run the jar");
    }
    List<Source> sources = SourceFiles.read(options.files);
    try {
      Path target = target();
      options.compile(environment, sources);
      JarWriter.write(pack(sources), JarMain.class, target);
    } catch (IOException e) {
      throw new UsageException("kl1: error: cannot write " + output + ": " + Faults.reasonFor(e));
    }
    return ExitStatus.SUCCESS;
  }

  /** The file to replace: the output, or what it is a link to. */
  private Path target() throws IOException, UsageException {
    if (!Files.exists(output)) {
      return output;
    }
    Path target = output.toRealPath();
    // The name guards against "-o a.kl1 b.kl1", where the option's own file was forgotten.
    boolean isSource = target.toString().endsWith(".kl1");
    for (Path file : options.files) {
      isSource |= Files.isSameFile(file, target);
    }
    if (isSource) {
      throw new UsageException("kl1: error: -o would overwrite the source " + output);
    } else if (!Files.isRegularFile(target)) {
      throw new UsageException("kl1: error: cannot write " + output + ": it is no ordinary file");
    }
    return target;
  }

  /** The sources lose their folders, so the jar is the same wherever it is built. */
  private PackedProgram pack(List<Source> sources) {
    List<Source> renamed = new ArrayList<>();
    for (Source each : sources) {
      renamed.add(new Source(String.valueOf(Path.of(each.name()).getFileName()), each.text()));
    }
    MrbMode mode = mrb == null ? MrbOptions.usualMode(options.source.dialect) : mrb;
    return new PackedProgram(renamed, options.goal, options.source.dialect, mode);
  }
}
