package dev.clp.kl1.builtin;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.io.InputPort;
import dev.clp.kl1.io.OutputPort;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.TermWriter;

/** PDSS's console, on the standard streams. Its built-ins are guard tests that never wait. */
record Console(Machine machine, Store store) {

  /** Returns false if there was no integer to read. */
  boolean run(Builtin operation, long[] values) {
    // Any worker may come here, and in this dialect nothing else uses the streams meanwhile.
    synchronized (machine.host()) {
      return runAlone(operation, values);
    }
  }

  private boolean runAlone(Builtin operation, long[] values) {
    switch (operation) {
      case PUT_CONSOLE -> put(store.deref(values[0]), machine.host().out());
      case DISPLAY_CONSOLE -> {
        TermWriter.print(store, values[0], TermWriter.Style.CONSOLE, machine.host().out());
        machine.host().out().write('\n');
      }
      case READ_CONSOLE -> {
        machine.host().flushStandardStreams();
        return readInteger(requireNonNull(machine.host().stdin().input()), values);
      }
      default -> throw new IllegalArgumentException(operation + " is not for the console");
    }
    return true;
  }

  private void put(long term, OutputPort out) {
    if (Words.isInteger(term)) {
      out.write((int) term & 0xFF);
    } else if (store.isString(term)) {
      for (int i = 0; i < store.length(term); i++) {
        out.write(store.byteAt(term, i));
      }
    }
  }

  /** Reads one word, which must be a decimal integer. */
  private static boolean readInteger(InputPort in, long[] values) {
    int octet = in.read();
    while (octet != InputPort.END && octet <= ' ') {
      octet = in.read();
    }
    StringBuilder word = new StringBuilder();
    for (; octet > ' '; octet = in.read()) {
      word.append((char) octet);
    }
    try {
      values[0] = Integer.parseInt(word.toString());
      return true;
    } catch (NumberFormatException notAnInteger) {
      return false;
    }
  }
}
