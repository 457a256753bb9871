package dev.clp.kl1.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What a KL1 stream reads and writes. As it stands, it borrows its ports and cannot seek. */
public class Channel {
  private final String name;
  private final @Nullable InputPort input;
  private final @Nullable OutputPort output;

  Channel(String name, @Nullable InputPort input, @Nullable OutputPort output) {
    this.name = name;
    this.input = input;
    this.output = output;
  }

  public static Channel reading(byte[] bytes) {
    String name = "a string";
    return new Channel(name, new InputPort(name, new ByteArrayInputStream(bytes), () -> {}), null);
  }

  public static Channel writing(ByteArrayOutputStream bytes) {
    String name = "a string";
    return new Channel(name, null, new OutputPort(name, bytes, false));
  }

  public String name() {
    return name;
  }

  /** The port to read next, or null if this is not open for reading. */
  public @Nullable InputPort input() {
    return input;
  }

  /** The port to write next, or null if this is not open for writing. May throw {@link Pending}. */
  public @Nullable OutputPort output() {
    return output;
  }

  /** Whether a read should be content with the bytes that have arrived. */
  public boolean isInteractive() {
    return false;
  }

  /** May throw {@link Pending}. */
  public void flush() {
    if (output != null) {
      output.flush();
    }
  }

  /** May throw {@link Pending}. */
  public void close() throws IOException {
    flush();
  }

  /** Closes when the program has ended, so without throwing {@link Pending}. */
  void release() throws IOException {
    close();
  }

  public long tell() throws IOException {
    throw new IOException(name + " has no position");
  }

  public long size() throws IOException {
    throw new IOException(name + " has no size");
  }

  public void seek(long position) throws IOException {
    throw new IOException(name + " has no position");
  }

  /** Takes a connection. May throw {@link Pending}. */
  public Channel accept() throws IOException {
    throw new IOException(name + " is no bound socket");
  }
}
