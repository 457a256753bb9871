package dev.clp.kl1.io;

import dev.clp.kl1.failure.ProgramFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketAddress;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The process as one run of a program sees it. The working directory, environment and file mask are
 * its own, since Java cannot change those of the real process.
 */
public final class Host {
  /**
   * The standard streams.
   *
   * @param interactive whether someone is watching the output
   * @param areInherited whether they are the process's own, which a command can share
   */
  public record Streams(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean interactive,
      boolean areInherited) {}

  private final Streams streams;
  private final List<String> arguments;
  private final InputPort in;
  private final OutputPort out;
  private final OutputPort err;
  private final Set<Channel> openChannels = new LinkedHashSet<>();
  private final Map<String, String> addedVariables = new HashMap<>();
  private final FileSystem files = new FileSystem();

  public Host(Streams streams, List<String> arguments) {
    this.streams = streams;
    this.arguments = List.copyOf(arguments);
    this.out = new OutputPort("standard output", streams.out(), streams.interactive());
    this.err = new OutputPort("standard error", streams.err(), true);
    this.in = new InputPort("standard input", streams.in(), this::flushStandardStreams);
  }

  public List<String> arguments() {
    return arguments;
  }

  public FileSystem files() {
    return files;
  }

  public OutputPort out() {
    return out;
  }

  public OutputPort err() {
    return err;
  }

  public Channel stdin() {
    return new Channel("standard input", in, null);
  }

  public Channel stdout() {
    return new Channel("standard output", null, out);
  }

  public Channel stderr() {
    return new Channel("standard error", null, err);
  }

  public Channel stdio() {
    return new Channel("standard input and output", in, out);
  }

  public Channel connect(SocketAddress address) throws IOException {
    return Connection.of(SocketChannel.open(address));
  }

  public Channel bind(SocketAddress address) throws IOException {
    return Listener.bind(address);
  }

  /** Has a channel closed at the end of the run, if the program does not close it. */
  public void opened(Channel channel) {
    openChannels.add(channel);
  }

  public void closed(Channel channel) {
    openChannels.remove(channel);
  }

  public @Nullable String variable(String name) {
    return addedVariables.getOrDefault(name, System.getenv().get(name));
  }

  public void setVariable(String name, String value) {
    addedVariables.put(name, value);
  }

  public void flushStandardStreams() {
    out.flush();
    err.flush();
  }

  /** Runs a command in a shell, and returns its exit status. */
  public int system(String command) throws IOException {
    flushStandardStreams();
    ProcessBuilder builder = new ProcessBuilder(files.shellFor(command));
    builder.directory(files.directory().toFile()).environment().putAll(addedVariables);
    Process process = (streams.areInherited() ? builder.inheritIO() : builder).start();
    try {
      if (!streams.areInherited()) {
        copyOutput(process);
      }
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new ProgramFailure("interrupted while running a command");
    }
  }

  /** Writes out and closes all that is open, and returns what went wrong. */
  public List<String> close() {
    List<String> problems = new ArrayList<>();
    List<Channel> channels = new ArrayList<>(openChannels);
    channels.addAll(List.of(stdout(), stderr()));
    for (Channel channel : channels) {
      try {
        channel.release();
      } catch (IOException e) {
        problems.add("kl1: error: cannot close " + channel.name() + ": " + e.getMessage());
      } catch (ProgramFailure failure) {
        problems.add(failure.report());
      }
    }
    openChannels.clear();
    return problems;
  }

  private void copyOutput(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    Background<byte[]> errors = new Background<>(process.getErrorStream()::readAllBytes);
    process.getInputStream().transferTo(streams.out());
    err.write(errors.await());
  }
}
