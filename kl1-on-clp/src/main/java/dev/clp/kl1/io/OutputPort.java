package dev.clp.kl1.io;

import dev.clp.kl1.failure.ProgramFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A buffered destination for bytes, whose faults are failures of the program. */
public final class OutputPort {
  private static final int FIRST_BUFFER_BYTES = 64;
  private static final int BUFFER_BYTES = 8192;

  private final String name;
  private final OutputStream destination;
  private final boolean flushesLines;

  /** It grows as it fills, since a program may open a string for every few bytes. */
  private byte[] buffer = new byte[FIRST_BUFFER_BYTES];

  private int size;

  /**
   * Makes a port.
   *
   * @param flushesLines whether someone is watching, and must see each line as it ends
   */
  public OutputPort(String name, OutputStream destination, boolean flushesLines) {
    this.name = name;
    this.destination = destination;
    this.flushesLines = flushesLines;
  }

  public void write(int octet) {
    buffer[size++] = (byte) octet;
    if (size == buffer.length && size < BUFFER_BYTES) {
      buffer = Arrays.copyOf(buffer, 2 * size);
    }
    if (size == buffer.length || (flushesLines && octet == '\n')) {
      flush();
    }
  }

  public void write(byte[] bytes) {
    for (byte octet : bytes) {
      write(octet);
    }
  }

  public void flush() {
    if (size == 0) {
      return;
    }
    int length = size;
    size = 0;
    try {
      destination.write(buffer, 0, length);
      destination.flush();
    } catch (IOException e) {
      throw new ProgramFailure("cannot write to " + name + ": " + e.getMessage());
    }
  }
}
