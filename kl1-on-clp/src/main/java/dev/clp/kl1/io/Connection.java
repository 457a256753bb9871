package dev.clp.kl1.io;

import dev.clp.kl1.failure.ProgramFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A connected socket. Its reads and writes block only background threads, one each at a time. */
final class Connection extends Channel {
  private static final String NAME = "a socket";
  private static final int LINGER_SECONDS = 5;

  private final SocketChannel socket;
  private final Sender sender;

  private Connection(SocketChannel socket, Sender sender, OutputPort output) {
    super(NAME, new InputPort(NAME, new Receiver(socket), output::flush), output);
    this.socket = socket;
    this.sender = sender;
  }

  static Connection of(SocketChannel socket) {
    Sender sender = new Sender(socket);
    return new Connection(socket, sender, new OutputPort(NAME, sender, false));
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public @Nullable InputPort input() {
    InputPort input = super.input();
    if (input != null && input.buffered() == 0) {
      // The peer may need all that was written before it answers.
      flush();
    }
    return input;
  }

  @Override
  public @Nullable OutputPort output() {
    sender.finish();
    return super.output();
  }

  @Override
  public void flush() {
    super.flush();
    sender.finish();
  }

  @Override
  public void close() throws IOException {
    flush();
    socket.close();
  }

  /** What is still unsent gets a last chance, which a peer that does not read cannot prolong. */
  @Override
  void release() throws IOException {
    try (socket) {
      while (true) {
        try {
          flush();
          return;
        } catch (Pending pending) {
          pending.event().orTimeout(LINGER_SECONDS, TimeUnit.SECONDS).join();
        }
      }
    } catch (CompletionException e) {
      throw new IOException("the peer did not take all that was written", e);
    }
  }

  private static final class Receiver extends InputStream {
    private final SocketChannel socket;
    private @Nullable Background<ByteBuffer> reading;

    Receiver(SocketChannel socket) {
      this.socket = socket;
    }

    @Override
    public int read() throws IOException {
      throw new IOException("a socket is read in blocks");
    }

    /** After {@link Pending}, it must be asked again for the same length. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (reading == null) {
        reading = new Background<>(() -> receive(length));
      }
      ByteBuffer received = reading.result();
      reading = null;
      int count = received.remaining();
      received.get(bytes, offset, count);
      return count == 0 ? -1 : count;
    }

    private ByteBuffer receive(int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate(length);
      socket.read(buffer);
      return buffer.flip();
    }
  }

  /** Collects what is written, until {@link #finish} has it sent. */
  private static final class Sender extends ByteArrayOutputStream {
    private final SocketChannel socket;
    private @Nullable Background<Integer> sending;

    Sender(SocketChannel socket) {
      this.socket = socket;
    }

    /** Throws {@link Pending} until all that was written has been sent. */
    void finish() {
      try {
        while (sending != null || size() > 0) {
          if (sending == null) {
            ByteBuffer bytes = ByteBuffer.wrap(toByteArray());
            reset();
            sending = new Background<>(() -> send(bytes));
          }
          sending.result();
          sending = null;
        }
      } catch (IOException e) {
        throw new ProgramFailure("cannot write to " + NAME + ": " + e.getMessage());
      }
    }

    private int send(ByteBuffer bytes) throws IOException {
      while (bytes.hasRemaining()) {
        socket.write(bytes);
      }
      return bytes.limit();
    }
  }
}
