package dev.clp.kl1.cli;

import dev.clp.internal.text.TextDecoder;
import dev.clp.internal.text.UndecodableTextException;
import dev.clp.kl1.syntax.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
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
        sources.add(new Source(file.toString(), TextDecoder.decode(bytesOf(file))));
      } catch (UndecodableTextException e) {
        String place = file + ":" + e.line() + ":" + e.column();
        problems.add(place + ": error: " + e.getMessage() + "; save the file as UTF-8");
      } catch (IOException e) {
        problems.add("kl1: error: cannot read " + file + ": " + reasonFor(e));
      }
    }
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
    return sources;
  }

  /** Why a file operation failed, without the file's name. */
  static String reasonFor(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return String.valueOf(fault.getMessage());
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
