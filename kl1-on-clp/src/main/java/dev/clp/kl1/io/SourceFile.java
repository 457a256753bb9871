package dev.clp.kl1.io;

import dev.clp.internal.text.UndecodableTextException;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads source files. */
public final class SourceFile {
  private static final int MAX_MEBIBYTES = 64;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private SourceFile() {}

  /** The message of an exception is complete. */
  public static Source read(Path file) throws IOException {
    try {
      return new Source(file.toString(), SourceDecoder.decode(bytesOf(file)));
    } catch (UndecodableTextException e) {
      String place = file + ":" + e.line() + ":" + e.column();
      throw new IOException(place + ": error: " + e.getMessage() + "; save the file as UTF-8", e);
    } catch (IOException e) {
      throw new IOException("kl1: error: cannot read " + file + ": " + Faults.reasonFor(e), e);
    }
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
