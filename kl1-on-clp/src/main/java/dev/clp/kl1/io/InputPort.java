package dev.clp.kl1.io;

import dev.clp.internal.util.LongStack;
import dev.clp.kl1.failure.ProgramFailure;
import java.io.IOException;
import java.io.InputStream;

/** A buffered source of bytes that counts lines and takes bytes back. */
public final class InputPort {
  public static final int END = -1;

  private static final int BUFFER_BYTES = 8192;

  private final String name;
  private final InputStream source;
  private final Runnable beforeWaiting;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final LongStack pushedBack = new LongStack();
  private int position;
  private int limit;
  private long lines;
  private boolean sawEnd;

  /** Makes a port that runs an action before each read of its source, to show any prompt. */
  InputPort(String name, InputStream source, Runnable beforeWaiting) {
    this.name = name;
    this.source = source;
    this.beforeWaiting = beforeWaiting;
  }

  /** The next byte, or {@link #END}. It may throw {@link Pending}, having consumed nothing. */
  public int read() {
    if (buffered() == 0 && !fill()) {
      return END;
    }
    int octet =
        pushedBack.isEmpty() ? Byte.toUnsignedInt(buffer[position++]) : (int) pushedBack.pop();
    if (octet == '\n') {
      lines++;
    }
    return octet;
  }

  public void unread(int octet) {
    if (octet == '\n') {
      lines--;
    }
    pushedBack.push(octet);
    sawEnd = false;
  }

  /** How many bytes can be read without asking the source. */
  public int buffered() {
    return limit - position + pushedBack.size();
  }

  public long lines() {
    return lines;
  }

  /** Whether a read has met the end, as C's {@code feof} tells. */
  public boolean sawEnd() {
    return sawEnd;
  }

  void discardBuffer() {
    position = limit;
    pushedBack.clear();
    sawEnd = false;
  }

  private boolean fill() {
    beforeWaiting.run();
    try {
      limit = Math.max(0, source.read(buffer));
    } catch (IOException e) {
      throw new ProgramFailure("cannot read " + name + ": " + e.getMessage());
    }
    position = 0;
    sawEnd = limit == 0;
    return !sawEnd;
  }
}
