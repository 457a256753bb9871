package dev.clp.benchmarks.process;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The project's commands, as a user starts them. */
public final class Launcher {
  private Launcher() {}

  /** The command that runs one of the scripts in {@code bin} on this Java. */
  public static List<String> command(String script, String javaOptions, List<String> arguments) {
    String bin = requireNonNull(System.getProperty("clp.bench.bin"), "run this with bin/bench");
    List<String> command = new ArrayList<>();
    command.add("env");
    command.add("JAVA_OPTS=" + javaOptions);
    command.add("JAVA_HOME=" + System.getProperty("java.home"));
    command.add(Path.of(bin, script).toString());
    command.addAll(arguments);
    return command;
  }
}
