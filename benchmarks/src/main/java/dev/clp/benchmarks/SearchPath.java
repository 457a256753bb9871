package dev.clp.benchmarks;

import dev.clp.benchmarks.result.Results;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which peers are installed. */
public final class SearchPath {
  private SearchPath() {}

  /** Whether a peer's program is there. If it is not, the results list the peer as skipped. */
  public static boolean hasPeer(String peer, String program, Results results) {
    for (String directory : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, 0)) {
      Path file = Path.of(directory, program);
      if (Files.isRegularFile(file) && Files.isExecutable(file)) {
        return true;
      }
    }
    results.skip(peer, program + " is not on the PATH");
    return false;
  }
}
