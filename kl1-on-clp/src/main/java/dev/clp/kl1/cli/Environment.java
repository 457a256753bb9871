package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.HeapPolicy;
import dev.clp.kl1.io.Host;
import dev.clp.kl1.io.OutputPort;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a command takes from the process that it runs in.
 *
 * @param policy gives the heap's policy, or throws IllegalArgumentException for a faulty setting
 * @param arguments those of the KL1 program
 */
record Environment(Host.Streams streams, Supplier<HeapPolicy> policy, List<String> arguments) {
  @SuppressWarnings("SystemConsoleNull") // Where there always is a console, lines are just flushed.
  static Environment ofProcess() {
    // System.out would hide a closed pipe, and the program would write to it for ever.
    Host.Streams streams =
        new Host.Streams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.console() != null,
            true);
    return new Environment(streams, HeapPolicy::fromSystemProperties, List.of());
  }

  Environment withArguments(List<String> ofProgram) {
    return new Environment(streams, policy, ofProgram);
  }

  HeapPolicy heapPolicy() throws UsageException {
    try {
      return policy.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException("kl1: error: " + e.getMessage());
    }
  }

  OutputStream out() {
    return streams.out();
  }

  /** Writes on standard output, where a fault is a failure as it is for a program. */
  void print(String text) {
    OutputPort port = new OutputPort("standard output", out(), false);
    port.write(text.getBytes(UTF_8));
    port.flush();
  }

  PrintStream err() {
    return new PrintStream(streams.err(), true, UTF_8);
  }
}
