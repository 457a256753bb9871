package dev.clp.kl1.io;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** A bound socket. */
final class Listener extends Channel {
  private final ServerSocketChannel socket;
  private final SocketAddress address;
  private @Nullable Background<SocketChannel> accepting;

  private Listener(ServerSocketChannel socket, SocketAddress address) {
    super("a bound socket", null, null);
    this.socket = socket;
    this.address = address;
  }

  static Listener bind(SocketAddress address) throws IOException {
    ServerSocketChannel socket =
        address instanceof UnixDomainSocketAddress
            ? ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            : ServerSocketChannel.open();
    try {
      return new Listener(socket.bind(address), address);
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  public Channel accept() throws IOException {
    Background<SocketChannel> attempt =
        accepting == null ? new Background<>(socket::accept) : accepting;
    accepting = null;
    try {
      return Connection.of(attempt.result());
    } catch (Pending pending) {
      accepting = attempt;
      throw pending;
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
    if (address instanceof UnixDomainSocketAddress named) {
      Files.deleteIfExists(named.getPath());
    }
  }
}
