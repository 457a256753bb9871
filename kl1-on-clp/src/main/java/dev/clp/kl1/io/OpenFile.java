package dev.clp.kl1.io;

import dev.clp.kl1.failure.ProgramFailure;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A file. If it is open both ways, only one of its two buffers holds anything at a time. */
final class OpenFile extends Channel {
  private final FileChannel file;

  OpenFile(String name, FileChannel file, boolean reads, boolean writes) {
    super(
        name,
        reads ? new InputPort(name, Channels.newInputStream(file), () -> {}) : null,
        writes ? new OutputPort(name, Channels.newOutputStream(file), false) : null);
    this.file = file;
  }

  @Override
  public @Nullable InputPort input() {
    flush();
    return super.input();
  }

  @Override
  public @Nullable OutputPort output() {
    InputPort input = super.input();
    if (input != null && input.buffered() > 0) {
      try {
        seek(tell());
      } catch (IOException e) {
        throw new ProgramFailure("cannot write to " + name() + ": " + e.getMessage());
      }
    }
    return super.output();
  }

  @Override
  public long tell() throws IOException {
    InputPort input = input();
    return Math.max(0, file.position() - (input == null ? 0 : input.buffered()));
  }

  @Override
  public long size() throws IOException {
    flush();
    return file.size();
  }

  @Override
  public void seek(long position) throws IOException {
    if (position < 0) {
      throw new IOException("a position cannot be negative");
    }
    InputPort input = input();
    file.position(position);
    if (input != null) {
      input.discardBuffer();
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
    }
  }
}
