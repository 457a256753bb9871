package dev.clp.kl1.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Notes whether a program has left a line unfinished, which a prompt would write over. */
public final class LineWatcher extends FilterOutputStream {
  private boolean isInLine;

  public LineWatcher(OutputStream out) {
    super(out);
  }

  /** The line feed that is missing, if one is. It is taken to be written. */
  public String takeLineEnd() {
    String end = isInLine ? "\n" : "";
    isInLine = false;
    return end;
  }

  @Override
  public void write(int octet) throws IOException {
    out.write(octet);
    isInLine = octet != '\n';
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    if (length > 0) {
      isInLine = bytes[offset + length - 1] != '\n';
    }
  }
}
