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

  /** The run time of the compiled program, with the better of two heap sizes. */
  static double seconds(Workspace workspace, String source, String answer) throws IOException {
    String executable = workspace.file("program").toString();
    workspace.run(List.of("klic", "-O2", "-n", "-o", executable, source));
    return Math.min(
        workspace.seconds(List.of(executable), answer),
        workspace.seconds(List.of(executable, "-h", "1m"), answer));
  }
}
