package dev.clp.kl1.cli;

import dev.clp.Heap;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.debugger.TraceQuit;
import dev.clp.kl1.debugger.Tracer;
import dev.clp.kl1.repl.Answers;
import dev.clp.kl1.repl.Query;
import dev.clp.kl1.repl.Workspace;
import dev.clp.kl1.terminal.Dialogue;
import dev.clp.kl1.terminal.PlainText;
import java.util.List;

/** One query of the prompt, run on a heap of its own. */
final class QueryRun {
  private final ReplCommand settings;
  private final Dialogue dialogue;
  private final Workspace workspace;
  private final Query query;
  private final Answers answers;

  /** Set by the thread that handles Ctrl-C. */
  private volatile boolean wasInterrupted;

  QueryRun(ReplCommand settings, Dialogue dialogue, Workspace workspace, Query query) {
    this.settings = settings;
    this.dialogue = dialogue;
    this.workspace = workspace;
    this.query = query;
    this.answers = new Answers(query);
  }

  /** Runs the query, prints what came of it and returns its exit status. */
  int run(Environment environment, boolean isTraced) throws UsageException, CompilationException {
    dialogue.onInterrupt(() -> wasInterrupted = true);
    Program program = workspace.compile(query);
    try (GuestStreams streams =
            new GuestStreams(environment, dialogue::programInput, settings.input);
        Heap heap = Heap.create(environment.heapPolicy())) {
      try {
        return report(heap.call(() -> execute(program, streams, isTraced)), streams, environment);
      } catch (TraceQuit quit) {
        return ExitStatus.SUCCESS;
      } finally {
        dialogue.onInterrupt(() -> {});
      }
    }
  }

  private Execution.Result execute(Program program, GuestStreams streams, boolean isTraced) {
    Execution execution = new Execution(program, streams.host, settings.mrb, 1, answers::install);
    Schedule schedule = new Schedule(settings.seed, settings.maxReductions);
    if (isTraced) {
      Tracer tracer = new Tracer(execution.linkage(), workspace.sources(), dialogue, streams::note);
      return execution.runOn(schedule, tracer);
    }
    Runnable cancel =
        () -> {
          wasInterrupted = true;
          execution.linkage().machine().scheduler().ready().cancel();
        };
    dialogue.onInterrupt(cancel);
    if (wasInterrupted) {
      cancel.run();
    }
    return execution.run(schedule, settings.engine);
  }

  private int report(Execution.Result result, GuestStreams streams, Environment environment) {
    environment.print(streams.takeLineEnd());
    if (wasInterrupted && result.wasStopped()) {
      streams.note("\ninterrupted");
    } else if (!result.problems().isEmpty()) {
      result.problems().forEach(streams::note);
    } else if (result.status() != ExitStatus.SUCCESS) {
      streams.note("the goal exited with status " + result.status());
    } else {
      List<String> lines = answers.lines();
      environment.print(PlainText.of(lines.isEmpty() ? "yes" : String.join("\n", lines)) + "\n");
    }
    return result.status() == ExitStatus.SUCCESS ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
  }
}
