package dev.clp.kl1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.HeapPolicy;
import dev.clp.kl1.io.Host;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/**
 * What a command takes from the process that it runs in.
 *
 * @param policy gives the heap's policy, or throws IllegalArgumentException for a faulty setting
 */
record Environment(Host.Streams streams, Supplier<HeapPolicy> policy) {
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

  PrintStream err() {
    return new PrintStream(streams.err(), true, UTF_8);
  }
}
