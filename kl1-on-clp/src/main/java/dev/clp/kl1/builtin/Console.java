package dev.clp.kl1.builtin;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.io.InputPort;
import dev.clp.kl1.io.OutputPort;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.writer.TermWriter;
import java.util.HashMap;
import java.util.Map;

/** PDSS's console, on the standard streams. Its built-ins are guard tests that never wait. */
final class Console {
  private static final int LETTERS = 26;
  private static final int BYTES_PER_WRITE = 4096;

  private final Machine machine;
  private final Store store;

  Console(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
  }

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
      case DISPLAY_CONSOLE -> display(values[0], machine.host().out());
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

  private void display(long term, OutputPort out) {
    Map<Integer, String> namesByAddress = new HashMap<>();
    TermWriter writer = new TermWriter(store);
    writer.begin(term, TermWriter.Style.CONSOLE, null);
    while (!writer.isDone()) {
      long variable = writer.step();
      if (variable != Words.NIL) {
        namesByAddress.putIfAbsent(Words.address(variable), variableName(namesByAddress.size()));
        writer.skipVariable(requireNonNull(namesByAddress.get(Words.address(variable))));
      }
      if (writer.isDone() || writer.length() >= BYTES_PER_WRITE) {
        out.write(writer.drain());
      }
    }
    out.write('\n');
  }

  /** A to Z, then A1 to Z1 and so on. */
  private static String variableName(int number) {
    String letter = Character.toString('A' + number % LETTERS);
    return number < LETTERS ? letter : letter + number / LETTERS;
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
