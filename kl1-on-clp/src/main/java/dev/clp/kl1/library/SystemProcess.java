package dev.clp.kl1.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.io.Channel;
import dev.clp.kl1.io.Faults;
import dev.clp.kl1.io.FileSystem;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Terms;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;

/** The process of {@code unix:unix/1} and of {@code klicio:klicio/1}. */
final class SystemProcess extends MessageLoop {
  private static final int MAX_PORT = 65_535;
  private static final int MAX_MODE = 07777;

  private final String name;
  private final FileSystem files;
  private final StreamProcess streams;

  SystemProcess(Machine machine, String name, StreamProcess streams) {
    super(machine);
    this.name = name;
    this.files = host.files();
    this.streams = streams;
  }

  @Override
  String name(long[] arguments) {
    return name;
  }

  @Override
  void obey(String indicator, long message, long[] arguments) {
    switch (indicator) {
      case "stdin/1",
          "stdout/1",
          "stderr/1",
          "stdio/1",
          "read_open/2",
          "write_open/2",
          "append_open/2",
          "update_open/2",
          "connect/2",
          "bind/2" ->
          open(indicator, message);
      case "string_input/2" -> {
        byte[] bytes = inputs.bytes(argument(message, 1)).getBytes(ISO_8859_1);
        streams.open(Channel.reading(bytes), argument(message, 0));
      }
      case "string_output/2" ->
          streams.openStringOutput(argument(message, 0), argument(message, 1));
      case "getenv/2" -> {
        String value = host.variable(text(message));
        answer(message, 1, value == null ? 0 : results.text(value));
      }
      case "putenv/2" -> answer(message, 1, putVariable(text(message)));
      case "mktemp/2" -> answer(message, 1, results.text(unusedName(text(message))));
      case "umask/1", "umask/2" -> answer(message, 0, changeMask(message));
      case "sync/1" -> answer(message, 0, 0);
      case "fork/1", "fork_with_pipes/1" ->
          throw Refusal.because(
              "a Java process cannot fork; use system/2, or a predicate written with the Java API");
      case "signal_stream/2", "kill/3" ->
          throw Refusal.because(
              "signals are not available here; use a predicate written with the Java API");
      default -> {
        long status = statusOf(indicator, message);
        answer(message, store.length(message) - 1, status);
      }
    }
  }

  private String text(long message) {
    return inputs.text(argument(message, 0));
  }

  private void open(String indicator, long message) {
    int last = store.length(message) - 1;
    try {
      Channel channel =
          switch (indicator) {
            case "stdin/1" -> host.stdin();
            case "stdout/1" -> host.stdout();
            case "stderr/1" -> host.stderr();
            case "stdio/1" -> host.stdio();
            case "read_open/2" -> files.open(text(message), FileSystem.Mode.READ);
            case "write_open/2" -> files.open(text(message), FileSystem.Mode.WRITE);
            case "append_open/2" -> files.open(text(message), FileSystem.Mode.APPEND);
            case "update_open/2" -> files.open(text(message), FileSystem.Mode.UPDATE);
            case "connect/2" -> host.connect(address(argument(message, 0), false));
            default -> host.bind(address(argument(message, 0), true));
          };
      streams.open(channel, argument(message, last));
    } catch (IOException e) {
      if (!machine.unifier().unify(argument(message, last), Terms.atom("abnormal"))) {
        throw Refusal.because("the result is abnormal: " + Faults.reasonFor(e));
      }
    }
  }

  private long statusOf(String indicator, long message) {
    try {
      switch (indicator) {
        case "system/2" -> {
          return host.system(text(message));
        }
        case "cd/2" -> files.changeDirectory(text(message));
        case "unlink/2" -> files.unlink(text(message));
        case "access/3" -> files.checkAccess(text(message), inputs.integer(argument(message, 1)));
        case "chmod/3" ->
            files.chmod(
                text(message), inputs.integer(argument(message, 1), 0, MAX_MODE, "the mode"));
        default -> throw Refusal.because("there is no such message");
      }
      return 0;
    } catch (IOException e) {
      return FAILED;
    }
  }

  private long putVariable(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals <= 0 || assignment.contains("\0")) {
      return FAILED;
    }
    host.setVariable(assignment.substring(0, equals), assignment.substring(equals + 1));
    return 0;
  }

  private String unusedName(String prefix) {
    try {
      return files.unusedName(prefix);
    } catch (IOException e) {
      return "";
    }
  }

  private long changeMask(long message) {
    try {
      int old = files.mask();
      if (store.length(message) == 2) {
        files.setMask((int) (inputs.integer(argument(message, 1)) & FileSystem.PERMISSION_BITS));
      }
      return old;
    } catch (IOException e) {
      throw Refusal.because(Faults.reasonFor(e));
    }
  }

  private SocketAddress address(long term, boolean isOwn) throws IOException {
    long spec = inputs.bound(term);
    long key = store.key(spec);
    if (key == Terms.functorHeader("unix", 1)) {
      return UnixDomainSocketAddress.of(files.resolve(text(spec)));
    } else if (isOwn && key == Terms.functorHeader("inet", 1)) {
      return new InetSocketAddress(port(argument(spec, 0)));
    }
    Inputs.require(
        key == Terms.functorHeader("inet", 2),
        "expected unix(Path), inet(Host, Port) or, to bind, inet(Port)");
    int port = port(argument(spec, 1));
    long peer = inputs.bound(argument(spec, 0));
    if (store.key(peer) != Terms.vectorHeader(4)) {
      return new InetSocketAddress(InetAddress.getAllByName(inputs.text(peer))[0], port);
    }
    byte[] parts = new byte[store.length(peer)];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (byte) inputs.octet(store.element(peer, i));
    }
    return new InetSocketAddress(InetAddress.getByAddress(parts), port);
  }

  private int port(long term) {
    return inputs.integer(term, 0, MAX_PORT, "the port");
  }
}
