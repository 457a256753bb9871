package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.process.Contestant;
import dev.clp.benchmarks.process.Launcher;
import dev.clp.benchmarks.process.Workspace;
import java.util.ArrayList;
import java.util.List;

/** One way to start {@code kl1 run}, with its name in tables. */
record Setting(String name, String javaOptions, List<String> options) {
  static final Setting DEFAULT = of("kl1", "");

  static Setting of(String name, String javaOptions, String... options) {
    return new Setting(name, javaOptions, List.of(options));
  }

  /** The launcher's first run builds, and makes its archive of classes. That must not be timed. */
  static void warmUp(Workspace workspace) {
    workspace.prepare(DEFAULT.running(hello(), workspace).command());
  }

  static Workload hello() {
    return new Workload("hello", Workload.resource("hello.kl1"), "hello");
  }

  /** Puts the program's source in the workspace. */
  Contestant running(Workload workload, Workspace workspace) {
    List<String> arguments = new ArrayList<>(List.of("run"));
    arguments.addAll(options);
    arguments.add(workspace.write(workload.name() + ".kl1", workload.source()));
    return Contestant.printing(
        workload.name() + " (" + name + ")",
        Launcher.command("kl1", javaOptions, arguments),
        workload.answer());
  }
}
