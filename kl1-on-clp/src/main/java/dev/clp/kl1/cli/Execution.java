package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.engine.EngineKind;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Supervision;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.MrbSettings;
import java.time.Duration;
import java.util.List;

/** One run of a program on the calling thread's heap, and the report of how it went wrong. */
final class Execution {
  record Result(int status, long reductions, long suspensions, Duration time, Machine machine) {}

  private final Environment environment;
  private final Machine machine;
  private final Supervision supervision;
  private final Linkage linkage;

  Execution(Program program, Environment environment, List<String> arguments, MrbSettings mrb) {
    Host host = new Host(environment.streams(), arguments);
    this.environment = environment;
    this.machine = new Machine(mrb);
    this.supervision = new Supervision(machine, program, host);
    this.linkage = new Linkage(machine, program, Library.install(machine, host, supervision));
  }

  Result run(EngineKind engine) {
    long start = System.nanoTime();
    supervision.run(() -> engine.run(linkage));
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    List<String> problems = supervision.problems();
    problems.forEach(environment.err()::println);
    return new Result(
        problems.isEmpty() ? supervision.exitStatus() : Kl1Main.PROGRAM_FAILED,
        machine.reductions().count(),
        machine.scheduler().suspensions(),
        time,
        machine);
  }
}
