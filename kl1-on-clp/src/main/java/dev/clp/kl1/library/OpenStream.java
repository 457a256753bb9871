package dev.clp.kl1.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.io.Channel;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.io.InputPort;
import dev.clp.kl1.io.OutputPort;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermScanner;
import dev.clp.kl1.writer.TermWriter;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** The state of one input or output stream: its channel, and how it reads and writes terms. */
final class OpenStream {
  /** The longest text that is read in search of a term's full stop. */
  private static final int MAX_TERM_BYTES = 64 << 20;

  final Channel channel;
  final TermWriter writer;

  /** For a stream that makes a string: its bytes, and the anchor of the variable that gets them. */
  @Nullable ByteArrayOutputStream collected;

  int resultSlot;
  boolean isClosed;

  /** What the stream's shoen does if it ends first. */
  Runnable cleanup = () -> {};

  /** A syntax error ends the program with this status, if it is negative. */
  long statusOnError;

  private final TermScanner scanner = new TermScanner();
  private boolean isAtStart = true;
  private @Nullable Operators ownOperators;

  OpenStream(Channel channel, Store store) {
    this.channel = channel;
    this.writer = new TermWriter(store);
  }

  Operators operators() {
    if (ownOperators == null) {
      ownOperators = Operators.klic();
    }
    return ownOperators;
  }

  void removeAllOperators() {
    ownOperators = Operators.none();
  }

  void beginTerm(long term, TermWriter.Style style) {
    writer.begin(term, style, ownOperators);
  }

  InputPort input() {
    InputPort port = channel.input();
    if (port == null) {
      throw Refusal.because("it is not open for reading");
    }
    return port;
  }

  OutputPort output() {
    OutputPort port = channel.output();
    if (port == null) {
      throw Refusal.because("it is not open for writing");
    }
    return port;
  }

  /** The next term, or null at the end. Faulty ones are reported and skipped. */
  @Nullable Node readTerm(Host host) {
    while (true) {
      InputPort port = input();
      int octet = port.read();
      while (octet != InputPort.END && !scanner.add(octet)) {
        if (scanner.length() >= MAX_TERM_BYTES) {
          throw Refusal.because(
              "no full stop within 64 MiB, at " + channel.name() + ":" + (port.lines() + 1));
        }
        octet = port.read();
      }
      String text = scanner.take();
      if (isAtStart && text.startsWith("\uFEFF")) {
        text = text.substring(1);
      }
      isAtStart = false;
      Parser parser = new Parser(new Source(channel.name(), text), operators());
      if (!parser.hasNext()) {
        return null;
      }
      try {
        return parser.next();
      } catch (SourceError error) {
        long linesBefore = port.lines() - text.chars().filter(code -> code == '\n').count();
        reportSyntaxError(error, linesBefore, host);
      }
    }
  }

  private void reportSyntaxError(SourceError error, long linesBefore, Host host) {
    String place =
        channel.name()
            + ":"
            + (linesBefore + error.position().line())
            + ":"
            + error.position().column();
    String report = ": syntax error: " + error.getMessage() + "\n" + error.position().excerpt();
    host.out().flush();
    host.err().write((place + report + "\n").getBytes(UTF_8));
    if (statusOnError < 0) {
      throw new ProgramExit(statusOnError);
    }
  }
}
