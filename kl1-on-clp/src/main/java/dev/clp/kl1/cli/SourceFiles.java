package dev.clp.kl1.cli;

import dev.clp.kl1.io.SourceFile;
import dev.clp.kl1.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Reads the files named on the command line. */
final class SourceFiles {
  private SourceFiles() {}

  /** Reads each file once, and reports all that cannot be read together. */
  static List<Source> read(List<Path> files) throws UsageException {
    List<Source> sources = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      try {
        sources.add(SourceFile.read(file));
      } catch (IOException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
    return sources;
  }
}
