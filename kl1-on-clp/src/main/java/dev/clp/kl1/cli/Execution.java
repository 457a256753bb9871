package dev.clp.kl1.cli;

import dev.clp.HeapFullException;
import dev.clp.kl1.builtin.Library;
import dev.clp.kl1.builtin.OutputPort;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.MrbSettings;
import dev.clp.kl1.machine.ProgramFailure;
import dev.clp.kl1.syntax.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** One run of a program on the calling thread's heap, and the report of how it went wrong. */
final class Execution {
  record Result(
      boolean succeeded, long reductions, long suspensions, Duration time, Machine machine) {}

  private final Environment environment;
  private final Machine machine;
  private final OutputPort out;
  private final OutputPort err;
  private final Emulator emulator;
  private final List<String> problems = new ArrayList<>();

  Execution(Program program, Environment environment, MrbSettings mrb) {
    this.environment = environment;
    this.machine = new Machine(mrb);
    this.out = new OutputPort("standard output", environment.out(), environment.interactive());
    this.err = new OutputPort("standard error", environment.err(), true);
    this.emulator = new Emulator(machine, program, Library.install(machine, out, err));
  }

  Result run() {
    long start = System.nanoTime();
    try {
      emulator.run();
      reportDeadlock();
    } catch (ProgramFailure failure) {
      problems.add(failure.report());
    } catch (HeapFullException full) {
      problems.add("kl1: error: " + full.getMessage());
    } finally {
      flush(out);
      flush(err);
    }
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    problems.forEach(environment.err()::println);
    return new Result(
        problems.isEmpty(),
        emulator.reductions(),
        machine.scheduler().suspensions(),
        time,
        machine);
  }

  private void flush(OutputPort port) {
    try {
      port.flush();
    } catch (ProgramFailure failure) {
      problems.add(failure.report());
    }
  }

  private void reportDeadlock() {
    StringBuilder lines = new StringBuilder();
    long total = 0;
    for (GoalKind kind : machine.scheduler().kinds()) {
      GoalKind.Description description = kind.description();
      if (kind.waiting() > 0 && !description.mayWaitForEver()) {
        total += kind.waiting();
        Position position = description.position();
        lines.append("\n  ").append(kind.waiting()).append(" of ").append(description.name());
        lines.append(position == null ? "" : " (" + position + ")");
      }
    }
    if (total > 0) {
      String goals = total == 1 ? "1 goal waits" : total + " goals wait";
      problems.add("kl1: error: deadlock: " + goals + " for ever" + lines);
    }
  }
}
