package dev.clp.kl1.cli;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Supervision;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.workers.Workers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One run of a program on the calling thread's heap. */
final class Execution {
  /**
   * How a run ended.
   *
   * @param problems complete messages about all that went wrong
   * @param wasStopped whether it came to its limit of reductions
   * @param workers null if there was only one
   */
  record Result(
      int status,
      List<String> problems,
      boolean wasStopped,
      long reductions,
      long suspensions,
      Duration time,
      Machine machine,
      Workers.@Nullable Report workers) {}

  private final Machine machine;
  private final Supervision supervision;
  private final Linkage linkage;
  private final @Nullable Workers workers;

  Execution(Program program, Host host, MrbOptions mrb, int workerCount) {
    this(program, host, mrb, workerCount, (machine, supervision) -> Map.of());
  }

  /**
   * @param foreign defines the predicates in Java that the program was compiled to call
   */
  Execution(
      Program program,
      Host host,
      MrbOptions mrb,
      int workerCount,
      BiFunction<Machine, Supervision, Map<PredicateId, GoalKind>> foreign) {
    this.machine = new Machine(mrb.settings(program.dialect(), workerCount));
    this.supervision = new Supervision(machine, program, host);
    Map<PredicateId, GoalKind> kinds = Library.install(machine, host, supervision);
    kinds.putAll(foreign.apply(machine, supervision));
    this.workers = workerCount == 1 ? null : new Workers(machine, workerCount);
    this.linkage = new Linkage(machine, program, kinds);
  }

  Linkage linkage() {
    return linkage;
  }

  Result run(Schedule schedule, EngineKind engine) {
    Workers several = workers;
    return several == null
        ? supervise(schedule, () -> engine.run(linkage))
        : supervise(schedule, () -> several.run(linkage, engine));
  }

  /** Runs the program with an engine that was made for {@link #linkage}. */
  Result runOn(Schedule schedule, Engine engine) {
    return supervise(
        schedule,
        () -> {
          linkage.start();
          machine.run(engine);
        });
  }

  private Result supervise(Schedule schedule, Runnable run) {
    schedule.applyTo(machine.scheduler());
    long start = System.nanoTime();
    supervision.run(run);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    List<String> problems = supervision.problems();
    return new Result(
        problems.isEmpty() ? supervision.exitStatus() : ExitStatus.PROGRAM_FAILED,
        problems,
        supervision.stopCause() != null,
        machine.reductions().count(),
        machine.scheduler().suspensions().count(),
        time,
        machine,
        workers == null ? null : workers.report());
  }
}
