package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Supervision;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import java.time.Duration;
import java.util.List;

/** One run of a program on the calling thread's heap. */
final class Execution {
  /**
   * How a run ended.
   *
   * @param problems complete messages about all that went wrong
   * @param wasStopped whether it came to its limit of reductions
   */
  record Result(
      int status,
      List<String> problems,
      boolean wasStopped,
      long reductions,
      long suspensions,
      Duration time,
      Machine machine) {}

  private final EngineKind engine;
  private final Machine machine;
  private final Supervision supervision;
  private final Linkage linkage;

  Execution(Program program, Host host, RunOptions options) {
    this.engine = options.engine;
    this.machine = new Machine(options.mrb.settings());
    this.supervision = new Supervision(machine, program, host);
    this.linkage = new Linkage(machine, program, Library.install(machine, host, supervision));
  }

  Result run(Schedule schedule) {
    schedule.applyTo(machine.scheduler());
    long start = System.nanoTime();
    supervision.run(() -> engine.run(linkage));
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    List<String> problems = supervision.problems();
    return new Result(
        problems.isEmpty() ? supervision.exitStatus() : Kl1Main.PROGRAM_FAILED,
        problems,
        supervision.stopCause() != null,
        machine.reductions().count(),
        machine.scheduler().suspensions(),
        time,
        machine);
  }
}
