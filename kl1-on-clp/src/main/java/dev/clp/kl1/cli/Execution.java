package dev.clp.kl1.cli;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.library.Library;
import dev.clp.kl1.library.Supervision;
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
  private final Emulator emulator;

  Execution(Program program, Environment environment, List<String> arguments, MrbSettings mrb) {
    Host host = new Host(environment.streams(), arguments);
    this.environment = environment;
    this.machine = new Machine(mrb);
    this.supervision = new Supervision(machine, program, host);
    this.emulator = new Emulator(machine, program, Library.install(machine, host, supervision));
  }

  Result run() {
    long start = System.nanoTime();
    supervision.run(emulator::run);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    List<String> problems = supervision.problems();
    problems.forEach(environment.err()::println);
    return new Result(
        problems.isEmpty() ? supervision.exitStatus() : Kl1Main.PROGRAM_FAILED,
        emulator.reductions(),
        machine.scheduler().suspensions(),
        time,
        machine);
  }
}
