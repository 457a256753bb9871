package dev.clp.kl1.cli;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.debugger.TraceQuit;
import dev.clp.kl1.debugger.Tracer;
import dev.clp.kl1.io.Faults;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.terminal.Dialogue;
import dev.clp.kl1.terminal.DialogueFault;
import dev.clp.kl1.terminal.PlainText;
import dev.clp.kl1.terminal.Script;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    description = "Run a program under the tracer, which takes commands from standard input.",
    customSynopsis = "kl1 trace [OPTIONS] FILE... [-- ARGS]")
final class TraceCommand implements Subcommand {
  @Option(
      names = "--commands",
      paramLabel = "FILE",
      description = "Take the commands from a file, and leave standard input to the program.")
  @Nullable Path script;

  @Option(names = "--input", paramLabel = "FILE", description = GuestStreams.INPUT_HELP)
  @Nullable Path input;

  @Option(names = Schedule.SEED_OPTION, paramLabel = "SEED", description = Schedule.SEED_HELP)
  @Nullable Long seed;

  @Mixin RunOptions options = new RunOptions();

  @Override
  public int run(Environment environment) throws UsageException, CompilationException {
    options.requireEmulator("the tracer");
    List<Source> sources = SourceFiles.read(options.files);
    Program program = options.compile(environment, sources);
    try {
      return converse(environment, program, sources);
    } catch (DialogueFault fault) {
      throw new UsageException(PlainText.of(String.valueOf(fault.getMessage())));
    } catch (TraceQuit quit) {
      return ExitStatus.SUCCESS;
    }
  }

  private int converse(Environment environment, Program program, List<Source> sources)
      throws UsageException {
    if (script != null) {
      try (InputStream commands = GuestStreams.open(script)) {
        return trace(environment, program, sources, new Script(script.toString(), commands));
      } catch (IOException e) {
        throw new UsageException("kl1: error: cannot close " + script + ": " + Faults.reasonFor(e));
      }
    }
    try (Dialogue dialogue = Dialogue.on(environment.streams(), null)) {
      if (dialogue.isInteractive()) {
        environment.err().println("Enter steps, and help lists the commands.");
      }
      return trace(environment, program, sources, dialogue);
    }
  }

  private int trace(
      Environment environment, Program program, List<Source> sources, Dialogue dialogue)
      throws UsageException {
    Function<Runnable, InputStream> in =
        script == null ? dialogue::programInput : beforePrompt -> environment.streams().in();
    HeapPolicy policy = environment.heapPolicy();
    try (GuestStreams streams = new GuestStreams(environment, in, input);
        Heap heap = Heap.create(policy)) {
      Execution.Result result =
          heap.call(
              () -> {
                Execution execution = new Execution(program, streams.host, options.mrb, 1);
                Tracer tracer = new Tracer(execution.linkage(), sources, dialogue, streams::note);
                return execution.runOn(new Schedule(seed, options.maxReductions), tracer);
              });
      result.problems().forEach(streams::note);
      if (policy.stress()) {
        heap.verify();
      }
      return result.status();
    }
  }
}
