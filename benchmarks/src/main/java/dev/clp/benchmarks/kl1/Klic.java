package dev.clp.benchmarks.kl1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The peer: KLIC, where it is installed. */
final class Klic {
  private Klic() {}

  static boolean isOnPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "klic")));
  }

  /** Compiles a program, and returns the commands that run it with two sizes of heap. */
  static List<List<String>> compile(Workspace workspace, String source) throws IOException {
    String executable = workspace.file("program").toString();
    workspace.run(List.of("klic", "-O2", "-n", "-o", executable, source));
    return List.of(List.of(executable), List.of(executable, "-h", "1m"));
  }
}
