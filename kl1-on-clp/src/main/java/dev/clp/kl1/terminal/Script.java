package dev.clp.kl1.terminal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.io.Faults;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Commands from a file or pipe, in UTF-8 or, after a byte-order mark, UTF-16. It reads no further
 * than it is asked to, so another program can hold a dialogue through a pipe.
 */
public final class Script implements Dialogue {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The least byte that begins a byte-order mark of UTF-16. UTF-8 has no such byte. */
  private static final int UTF_16_LEAD = 0xFE;

  private final String name;
  private final InputStream bytes;
  private @Nullable BufferedReader reader;
  private long lines;

  public Script(String name, InputStream bytes) {
    this.name = name;
    this.bytes = new BufferedInputStream(bytes);
  }

  @Override
  public @Nullable String readLine(String prompt) {
    try {
      String line = reader().readLine();
      if (line == null) {
        return null;
      }
      lines++;
      return line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line;
    } catch (IOException e) {
      throw new DialogueFault("kl1: error: cannot read " + name + ": " + Faults.reasonFor(e));
    }
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public String errorPrefix() {
    return name + ":" + lines + ": error: ";
  }

  @Override
  public InputStream programInput(Runnable beforePrompt) {
    return InputStream.nullInputStream();
  }

  private BufferedReader reader() throws IOException {
    if (reader == null) {
      bytes.mark(1);
      boolean isWide = bytes.read() >= UTF_16_LEAD;
      bytes.reset();
      reader = new BufferedReader(new InputStreamReader(bytes, isWide ? UTF_16 : UTF_8));
    }
    return reader;
  }
}
