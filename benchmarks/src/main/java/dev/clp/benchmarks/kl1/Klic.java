package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Workspace;
import java.util.List;

/** The peer: KLIC, where it is installed. */
final class Klic {
  private Klic() {}

  /** Compiles a program, and returns its runs with two sizes of heap. */
  static List<Contestant> compile(Workload workload, Workspace workspace) {
    String source = workspace.write(workload.name() + ".kl1", workload.source());
    String executable = workspace.file("program").toString();
    workspace.prepare(List.of("klic", "-O2", "-n", "-o", executable, source));
    String name = workload.name();
    return List.of(
        Contestant.printing(name + " (KLIC)", List.of(executable), workload.answer()),
        Contestant.printing(
            name + " (KLIC -h 1m)", List.of(executable, "-h", "1m"), workload.answer()));
  }
}
