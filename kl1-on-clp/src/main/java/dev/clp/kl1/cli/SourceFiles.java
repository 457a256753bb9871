package dev.clp.kl1.cli;

import dev.clp.internal.text.UndecodableTextException;
import dev.clp.kl1.io.Faults;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Reads the files named on the command line. */
final class SourceFiles {
  private static final int MAX_MEBIBYTES = 64;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private SourceFiles() {}

  /** Reads each file once, and reports all that cannot be read together. */
  static List<Source> read(List<Path> files) throws UsageException {
    List<Source> sources = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      try {
        sources.add(new Source(file.toString(), SourceDecoder.decode(bytesOf(file))));
      } catch (UndecodableTextException e) {
        String place = file + ":" + e.line() + ":" + e.column();
        problems.add(place + ": error: " + e.getMessage() + "; save the file as UTF-8");
      } catch (IOException e) {
        problems.add("kl1: error: cannot read " + file + ": " + Faults.reasonFor(e));
      }
    }
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
    return sources;
  }

  private static byte[] bytesOf(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      // A pipe has no size, so the limit is checked again after reading.
      if (Files.size(file) <= MAX_BYTES) {
        byte[] bytes = input.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) {
          return bytes;
        }
      }
      throw new IOException("a source file may have at most " + MAX_MEBIBYTES + " MiB");
    }
  }
}
